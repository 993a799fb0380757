#define LANES 1
#define TARGET
#define NAME(name) name##_portable
#include "methods/exact/kernels.def"

#ifdef __x86_64__
#define LANES 4
#define TARGET __attribute__((target("avx2")))
#define NAME(name) name##_avx2
#include "methods/exact/kernels.def"

#define LANES 8
#define TARGET __attribute__((target("avx512f,avx512dq")))
#define NAME(name) name##_avx512
#include "methods/exact/kernels.def"
#endif

const kernels *cdd_choose_kernels(int32_t most_bits) {
#ifdef __x86_64__
    if (most_bits >= 512 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
        return &kernels_avx512;
    if (most_bits >= 256 && __builtin_cpu_supports("avx2"))
        return &kernels_avx2;
#endif
    (void)most_bits;
    return &kernels_portable;
}

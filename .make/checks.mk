# Tests, benchmarks and static checks.

TEST_SOURCES := $(call sources_in,tests,test_*.c)
BENCH_SOURCES := $(call sources_in,tests/bench,*.c)
SUPPORT_SOURCES := $(call sources_in,tests/support,*.c)
TEST_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(TEST_SOURCES) $(BENCH_SOURCES) $(SUPPORT_SOURCES))
TESTS := $(TEST_SOURCES:%.c=$(BUILD)/%)
TEST_FLAGS := $(HARNESS_FLAGS) -Itests -Wno-pedantic -Wno-psabi
TEST_LIBS = -lzip $(HARNESS_LIBS)
SANITIZE := -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
# Linked statically, a sanitized program starts a third sooner. gcc must be told; clang does so anyway.
# At a fixed address, it is also spared relocating the sanitizers' tables.
STATIC_SANITIZERS = $(shell flags='-static-libasan -static-libubsan -static-libgcc -no-pie'; \
	$(CC) $$flags -E -x c /dev/null > /dev/null 2>&1 && echo $$flags)

.PHONY: test test-all suites sanitized coverage mutants bench fuzz lint format format-check tidy typecheck
.SECONDARY: $(TEST_OBJECTS)

# This suite builds and installs a copy of its own. It takes longest, so it starts first.
REINSTALL := $(BUILD)/tests/packaging/test_install

test: $(addsuffix .run,$(filter-out $(REINSTALL),$(TESTS))) ## run the Check suites, on every core

test-all: suites sanitized ## the same, a reinstall from the tarball, and the suites under ASan and UBSan

# An end-to-end suite only starts cdd, so its ordinary build can drive the sanitized one.
DRIVERS := $(BUILD)

# These test the build and the example scripts. What they ask of cdd, other suites ask too.
NOT_SANITIZED := packaging/% e2e/test_cluster_scripts

# The harness is unoptimised, which halves the time to compile it. There UBSan traps and ASan prints
# the line: UBSan's own messages would be 4 MB of data, which the leak check scans after every command.
sanitized: $(filter $(BUILD)/tests/e2e/%,$(TESTS)) | need-build need-test
	@ASAN_OPTIONS="handle_sigill=1:handle_sigtrap=1:$$ASAN_OPTIONS" $(MAKE) suites BUILD=$(BUILD)/sanitized SKIP='$(NOT_SANITIZED)' \
		CFLAGS='$(SANITIZE) $(STATIC_SANITIZERS)' HARNESS_CFLAGS='-O0 -fsanitize-undefined-trap-on-error' \
		LEAK_ROOTS=$(BUILD)/sanitized/tests/sanitized/leak_roots.o DRIVERS=$(BUILD) CDD_SANITIZED=1

suites: $(addsuffix .run,$(filter-out $(addprefix $(BUILD)/tests/,$(SKIP)),$(REINSTALL) $(TESTS)))

SUITE_ENVIRONMENT = CDD=$(call quote,$(abspath $(CDD)))
# A suite's output is printed in one piece, so that suites can run side by side.
RUN_SUITE = @mkdir -p $(@D); $(SUITE_ENVIRONMENT) $< > $(@:.run=.log) 2>&1; \
	status=$$?; cat $(@:.run=.log); exit $$status

$(BUILD)/tests/e2e/%.run: $(DRIVERS)/tests/e2e/% $(CDD) always
	$(RUN_SUITE)

$(BUILD)/tests/%.run: $(BUILD)/tests/% $(CDD) always
	$(RUN_SUITE)

$(BUILD)/tests/%.o: tests/%.c $(BUILD)/flags | need-test
	$(call step,CC) $(COMPILE) $(TEST_FLAGS)

# A test takes from this archive what it uses, including main() unless it has its own.
$(BUILD)/tests/support.a: $(SUPPORT_SOURCES:%.c=$(BUILD)/%.o) $(filter-out $(BUILD)/harness/cli/main.o,$(HARNESS_OBJECTS))
	$(call step,AR) rm -f $@; $(AR) qcs $@ $^

LINK_TEST = $(call step,LINK) $(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $$(pkg-config --libs check) \
	$(TEST_LIBS) $(LDLIBS) -o $@

$(TESTS): %: %.o $(BUILD)/tests/support.a $(BUILD)/libcdd-internal.a
	$(LINK_TEST)

# The checked build of exact takes the place of the library's own. See its checks.h.
CHECKED_OBJECTS := $(patsubst %.c,$(BUILD)/checked/%.o,$(call sources_in,solvers/methods/exact,*.c)) \
	$(BUILD)/tests/checked/witness.o $(BUILD)/tests/checked/small_nodes.o

$(BUILD)/checked/%.o: %.c $(BUILD)/flags | need-build
	$(call step,CC) $(COMPILE) $(LIBRARY_FLAGS) -DCDD_CHECKED

# The judges take a quarter of its time under the sanitizers, where test_judged runs them already.
$(BUILD)/tests/checked/test_checked: $(CHECKED_OBJECTS) \
	$(patsubst %,$(DRIVERS)/tests/support/%.o,enumeration dynamic_program)

$(BUILD)/tests/solvers/test_allocation: LDLIBS += -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc

$(BUILD)/bench: $(BENCH_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/tests/support.a $(BUILD)/libcdd-internal.a
	$(LINK_TEST)

$(BUILD)/tests/proofs/test_commands.run: $(CHECKER)

PROOF_WRITER := $(BUILD)/tests/proofs/write_stored

$(PROOF_WRITER): tests/proofs/write_stored.c $(BUILD)/libcdd-internal.a
	$(call step,CC) $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -Isolvers $^ -lm -o $@

# The program around clang's build of the library, which decides every result.
$(BUILD)/cdd-clang: $(HARNESS_OBJECTS) $(BUILD)/clang/libcdd-internal.a
	$(call step,LINK) $(CC) $(CFLAGS) $(LDFLAGS) $^ $(HARNESS_LIBS) $(LDLIBS) -o $@

$(BUILD)/clang/libcdd-internal.a: always | need-lint
	@$(MAKE) $@ BUILD=$(@D) CC=clang

BENCH_IN_C := $(filter-out python,$(or $(ONLY),all))

bench: $(if $(BENCH_IN_C),$(BUILD)/bench $(CDD)) ## measure speed and memory; ONLY=name picks one part
	$(if $(BENCH_IN_C),CDD=$(call quote,$(abspath $(CDD))) $(BUILD)/bench $(ONLY))
	$(if $(filter-out python,$(ONLY)),,@+$(MAKE) python-bench)

COVERED := $(BUILD)/coverage
COVERED_SUITES = $(filter-out tests/packaging/%,$(filter $(or $(ONLY:%=tests/%%),%),$(TEST_SOURCES)))

# The counters are atomic because sweeps run on threads. The packaging suite builds its own program.
coverage: | need-build need-test need-coverage ## line and branch coverage; ONLY='solvers e2e/test_grade' picks suites
	$(if $(COVERED_SUITES),,$(error No suite's path under tests/ starts with $(ONLY)))
	@mkdir -p $(COVERED); find $(COVERED) -name '*.gcda' -delete
	@$(MAKE) $(COVERED_SUITES:%.c=$(COVERED)/%.run) BUILD=$(COVERED) CC=gcc \
		CFLAGS='-O1 -g --coverage -fprofile-update=atomic'
	@sh .make/coverage.sh $(COVERED)

mutants: | need-build need-test ## break each rule of exact and of cdd-check in turn; a test must fail. ONLY=node.c picks a file
	@+sh tests/mutants/run.sh $(BUILD)/mutants $(ONLY)

FUZZ_SECONDS ?= 60
FUZZERS := $(patsubst tests/fuzz/%.c,%,$(wildcard tests/fuzz/*.c))

fuzz: | need-build need-test need-fuzz ## run libFuzzer on each reader, exact and cdd-check, for FUZZ_SECONDS; ONLY=name picks one
	@$(MAKE) $(addprefix fuzzing/,$(or $(ONLY),$(FUZZERS))) BUILD=$(BUILD)/fuzz CC=clang \
		CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link'

# The corpus grows from run to run. An input that fails is left beside it, as crash-*.
fuzzing/%: tests/fuzz/%.c $(BUILD)/tests/support.a $(BUILD)/libcdd-internal.a
	@mkdir -p $(BUILD)/$*/corpus
	@$(CC) $(LANGUAGE) $(TEST_FLAGS) $(CFLAGS) -fsanitize=fuzzer $^ $(TEST_LIBS) -o $(BUILD)/$*/fuzzer
	$(BUILD)/$*/fuzzer -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -timeout=10 -close_fd_mask=2 \
		-verbosity=0 -print_funcs=0 -print_final_stats=1 -artifact_prefix=$(BUILD)/$*/ \
		$(BUILD)/$*/corpus tests/fuzz/seeds/$*

ALL_CODE := $(call sources_in,solvers harness tests configs,*.[ch])
# The extension needs Python's headers, so `make python` checks it.
LINTED_SOURCES := $(filter-out solvers/python/%,$(filter %.c,$(ALL_CODE)))
flags_for = $(LANGUAGE) $(CPPFLAGS) $(if $(filter solvers/%,$(1)),$(LIBRARY_FLAGS),$(HARNESS_FLAGS))

lint: format-check typecheck tidy ## clang-format, clang-tidy, and the compiler as a type check

format: | need-lint ## reformat the code
	@clang-format -i $(ALL_CODE)

format-check: | need-lint
	@echo '  FORMAT'; clang-format --dry-run --Werror $(ALL_CODE)

typecheck: $(addprefix typecheck/,$(filter-out tests/%,$(LINTED_SOURCES)))

typecheck/%: | need-build
	@$(CC) $(call flags_for,$*) $(WARNINGS) -Wconversion -Werror -fsyntax-only $*

# How far the static analyser follows the paths through one function. This is its own default.
ANALYZER_NODES ?= 225000

# $(1) are files that share their flags, and $(2) is options.
# Large pages spare glibc's malloc a seventh of the analyser's time; other systems ignore the setting.
run_tidy = @echo '  TIDY $*'; found=$$(GLIBC_TUNABLES=glibc.malloc.hugetlb=1 clang-tidy --quiet $(2) $(1) -- \
	$(call flags_for,$(1)) -Itests -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_NODES) 2>&1) || \
	{ printf '%s\n' "$$found"; exit 1; }

# A start of clang-tidy costs as much as a small file, so one takes a whole folder. But its check of
# va_list is right only in a process's first file, and the platform's files differ in their flags.
TIDIED_ALONE := $(sort $(shell grep -l 'va_list' $(LINTED_SOURCES) /dev/null) $(wildcard harness/platform/*.c))
TIDIED_TOGETHER := $(filter-out $(TIDIED_ALONE),$(LINTED_SOURCES))

tidy: $(patsubst %/,tidy-folder/%,$(sort $(dir $(TIDIED_TOGETHER)))) $(addprefix tidy/,$(TIDIED_ALONE))

tidy/%: | need-build need-test need-lint
	$(call run_tidy,$*)

tidy-folder/%: | need-build need-test need-lint
	$(call run_tidy,$(filter $(wildcard $*/*.c),$(TIDIED_TOGETHER)),'--checks=-clang-analyzer-valist.*')

-include $(TEST_OBJECTS:.o=.d) $(CHECKED_OBJECTS:.o=.d)

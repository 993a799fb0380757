# The program on the POSIX path, under the end-to-end suites that reach it. See docs/install.md.

POSIX := $(BUILD)/posix
POSIX_FLAGS := $(filter-out -D_GNU_SOURCE $(SYSTEM_INTERFACE),$(HARNESS_FLAGS)) -DCDD_POSIX -D_XOPEN_SOURCE=700 \
	-Werror=implicit-function-declaration
POSIX_OBJECTS := $(HARNESS_SOURCES:%.c=$(POSIX)/%.o)

.PHONY: posix

# These reach harness/platform/: they start solvers, send signals, watch files or write journals.
POSIX_SUITES := external machine_faults platform resume shards solver_faults solver_habits sweep watching

posix: $(POSIX_SUITES:%=$(POSIX)/tests/e2e/test_%.run) ## test processes, signals and stored runs on the POSIX path

# Unoptimised, as compiling would otherwise take longer than it saves.
$(POSIX)/harness/%.o: harness/%.c $(BUILD)/flags
	$(call step,CC) $(COMPILE) $(POSIX_FLAGS) -O0 -g0

# The library, the embedded files and the test programs are those of the ordinary build.
$(POSIX)/cdd: $(POSIX_OBJECTS) $(filter-out $(BUILD)/harness/%,$(HARNESS_OBJECTS)) $(BUILD)/libcdd-internal.a
	$(call step,LINK) $(CC) $(CFLAGS) $(LDFLAGS) $^ $(HARNESS_LIBS) $(LDLIBS) -o $@

$(POSIX)/tests/%.run: SUITE_ENVIRONMENT = CDD_POSIX=1 CDD=$(call quote,$(abspath $(POSIX)/cdd)) \
	CDD_OTHER=$(call quote,$(abspath $(CDD)))
$(POSIX)/tests/%.run: $(BUILD)/tests/% $(POSIX)/cdd $(CDD) always
	$(RUN_SUITE)

# Under the ordinary flags, `make lint` would find this file empty.
tidy/harness/platform/posix.c typecheck/harness/platform/posix.c: HARNESS_FLAGS := $(POSIX_FLAGS)

-include $(POSIX_OBJECTS:.o=.d)

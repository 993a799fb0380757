# `make test`, `test-all` and `proofs` use every core, unless -j is given. Beside a goal that is not
# known to allow it, such as `install`, the goals run in turn as usual.

LEADING_CLEAN := $(filter clean,$(firstword $(filter-out deps,$(MAKECMDGOALS))))
PARALLEL_GOALS := $(LEADING_CLEAN) deps all test test-all suites sanitized posix lint regression reproduce proofs

ifneq ($(filter test test-all proofs,$(MAKECMDGOALS)),)
ifeq ($(filter-out $(PARALLEL_GOALS),$(MAKECMDGOALS)),)
# A -j on the command line overrides this one, but one in the environment would not.
ifeq ($(filter -j% --jobs%,$(shell echo "$$MAKEFLAGS")),)
MAKEFLAGS += -j$(shell nproc 2> /dev/null || getconf _NPROCESSORS_ONLN 2> /dev/null || echo 1)
endif
endif
endif

# All that is built waits for one of these. Make may have seen the old files before they went, but
# each depends on $(BUILD)/flags, which is new.
need-compiler need-build: | $(LEADING_CLEAN)

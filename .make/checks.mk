# Tests, benchmarks and static checks.

TEST_SOURCES := $(call sources_in,tests,test_*.c)
BENCH_SOURCES := $(call sources_in,tests/bench,*.c)
SUPPORT_SOURCES := $(call sources_in,tests/support,*.c)
TEST_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(TEST_SOURCES) $(BENCH_SOURCES) $(SUPPORT_SOURCES))
TESTS := $(TEST_SOURCES:%.c=$(BUILD)/%)
TEST_FLAGS := $(HARNESS_FLAGS) -Itests -Wno-pedantic -Wno-psabi
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

.PHONY: test suites sanitized bench lint format format-check tidy typecheck
.SECONDARY: $(TEST_OBJECTS)

test: suites sanitized ## run the Check suites, as built and under ASan and UBSan

sanitized: | need-build need-test
	@$(MAKE) suites BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZE)'

suites: $(TESTS:=.run)

# A suite's output is printed in one piece, so that suites can run side by side.
$(BUILD)/tests/%.run: $(BUILD)/tests/% $(CDD) always
	@CDD=$(abspath $(CDD)) $< > $<.log 2>&1; status=$$?; cat $<.log; exit $$status

$(BUILD)/tests/%.o: tests/%.c $(BUILD)/flags | need-test
	$(call step,CC) $(COMPILE) $(TEST_FLAGS)

# A test takes from this archive what it uses, including main() unless it has its own.
$(BUILD)/tests/support.a: $(SUPPORT_SOURCES:%.c=$(BUILD)/%.o) $(filter-out $(BUILD)/harness/cli/%,$(HARNESS_OBJECTS))
	$(call step,AR) rm -f $@; $(AR) qcs $@ $^

LINK_TEST = $(call step,LINK) $(CC) $(CFLAGS) $(LDFLAGS) $^ $$(pkg-config --libs check) \
	$(HARNESS_LIBS) $(LDLIBS) -o $@

$(TESTS): %: %.o $(BUILD)/tests/support.a $(BUILD)/libcdd.a
	$(LINK_TEST)

$(BUILD)/bench: $(BENCH_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/tests/support.a $(BUILD)/libcdd.a
	$(LINK_TEST)

bench: $(BUILD)/bench $(CDD) ## measure speed and memory; ONLY=name picks one part
	CDD=$(abspath $(CDD)) $(BUILD)/bench $(ONLY)

ALL_CODE := $(call sources_in,solvers harness tests configs,*.[ch])
flags_for = $(LANGUAGE) $(CPPFLAGS) $(if $(filter solvers/%,$(1)),$(LIBRARY_FLAGS),$(HARNESS_FLAGS))

lint: format-check typecheck tidy ## clang-format, clang-tidy, and the compiler as a type check

format: | need-lint ## reformat the code
	@clang-format -i $(ALL_CODE)

format-check: | need-lint
	@echo '  FORMAT'; clang-format --dry-run --Werror $(ALL_CODE)

typecheck: $(addprefix typecheck/,$(filter-out tests/%,$(filter %.c,$(ALL_CODE))))
tidy: $(addprefix tidy/,$(filter %.c,$(ALL_CODE)))

typecheck/%: | need-build
	@$(CC) $(call flags_for,$*) $(WARNINGS) -Wconversion -Werror -fsyntax-only $*

tidy/%: | need-build need-test need-lint
	@echo '  TIDY $*'; found=$$(clang-tidy --quiet $* -- $(call flags_for,$*) -Itests 2>&1) || \
		{ printf '%s\n' "$$found"; exit 1; }

-include $(TEST_OBJECTS:.o=.d)

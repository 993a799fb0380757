# The objects and the program.

sources_in = $(sort $(shell find $(1) -name '$(2)'))
LIBRARY_SOURCES := $(call sources_in,solvers/core solvers/methods,*.c)
HARNESS_SOURCES := $(call sources_in,harness,*.c)
ASSETS := $(sort $(wildcard configs/*.json instances/*.csv plots/*.gp harness/report/templates/*))

LIBRARY_OBJECTS := $(LIBRARY_SOURCES:%.c=$(BUILD)/%.o)
# These use the library's insides, but are in the program alone.
UNEXPORTED_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(call sources_in,solvers/families solvers/proof,*.c))
HARNESS_OBJECTS := $(HARNESS_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/assets.o $(BUILD)/build_facts.o

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wvla -Wstrict-prototypes -Wmissing-prototypes
# Without contraction, floating point gives the same results under every compiler.
LANGUAGE := -std=c11 -ffp-contract=off
LIBRARY_FLAGS := -Isolvers -fvisibility=hidden -DCDD_BUILDING_LIBRARY
SYSTEM_INTERFACE := $(if $(filter -DCDD_POSIX,$(CPPFLAGS)),-D_XOPEN_SOURCE=700,-D_GNU_SOURCE)
# Without lazy binding, a forked process does not look up and copy what it calls, run after run.
HARNESS_FLAGS := -Isolvers -Iharness $(SYSTEM_INTERFACE) -pthread -fno-plt
SYSTEM := $(shell uname -s)
HARNESS_LIBS := -ljansson -lcsv -lexpat -lm -pthread $(if $(filter Darwin,$(SYSTEM)),-liconv) $(if $(filter Linux,$(SYSTEM)),-ldl)
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

# `make V=1` shows the commands.
step = $(if $(V),,@echo '  $(1) $@';) [ -d $(@D) ] || mkdir -p $(@D);
quote = '$(subst ','\'',$(1))'
# Leaves the target's time alone unless its content changes.
replace_if_changed = cmp -s $@.new $@ && rm $@.new || mv $@.new $@

.PHONY: always

print_flags = printf '%s\n' "$$($(CC) --version | head -n 1)" \
	$(call quote,$(strip $(LANGUAGE) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)))

$(BUILD)/flags: always | need-compiler
	@mkdir -p $(@D); $(print_flags) > $@.new; $(replace_if_changed)

$(BUILD)/solvers/%.o: solvers/%.c $(BUILD)/flags
	$(call step,CC) $(COMPILE) $(LIBRARY_FLAGS) -fPIC

# HARNESS_CFLAGS follow CFLAGS and override them, for the harness but not for the library.
$(BUILD)/harness/%.o: harness/%.c $(BUILD)/flags | need-build
	$(call step,CC) $(COMPILE) $(HARNESS_FLAGS) $(HARNESS_CFLAGS)

$(BUILD)/assets.o $(BUILD)/build_facts.o: $(BUILD)/%.o: $(BUILD)/%.c $(BUILD)/flags | need-build
	$(call step,CC) $(COMPILE) $(HARNESS_FLAGS)

$(BUILD)/assets.c: $(ASSETS) $(sort $(dir $(ASSETS))) .make/embed.sh $(BUILD)/flags
	$(call step,EMBED) sh .make/embed.sh $(ASSETS) > $@

$(BUILD)/build_facts.c: always $(BUILD)/flags
	@sh .make/build-facts.sh $(BUILD)/flags > $@.new || exit; $(replace_if_changed)

# For the harness and the tests, which call more than cdd.h declares.
$(BUILD)/libcdd-internal.a: $(LIBRARY_OBJECTS) $(UNEXPORTED_OBJECTS)
	$(call step,AR) rm -f $@; $(AR) rcs $@ $^

$(CDD): $(LEAK_ROOTS) $(HARNESS_OBJECTS) $(BUILD)/libcdd-internal.a
	$(call step,LINK) $(CC) $(CFLAGS) $(LDFLAGS) $^ $(HARNESS_LIBS) $(LDLIBS) -o $@

$(CHECKER): solvers/check/cdd-check.c $(BUILD)/flags
	$(call step,CC) $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $< -o $@

-include $(LIBRARY_OBJECTS:.o=.d) $(UNEXPORTED_OBJECTS:.o=.d) $(HARNESS_OBJECTS:.o=.d)

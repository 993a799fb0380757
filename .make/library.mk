# The libraries for other programs. Both export what cdd.h declares, and nothing else.

VERSION := $(shell sed -n 's/^.define CDD_VERSION "\(.*\)"/\1/p' solvers/cdd.h)
# Rises only if a program that was linked to an earlier release would no longer run.
ABI := 1

# The name libcdd.so belongs to cddlib.
ifeq ($(SYSTEM),Darwin)
SHARED_FILE := libcddsched.$(ABI).dylib
SHARED_LINKS := libcddsched.dylib
SHARED_FLAGS := -dynamiclib -install_name @rpath/$(SHARED_FILE) -current_version $(VERSION) \
	-compatibility_version $(ABI) -Wl,-headerpad_max_install_names
else
SHARED_FILE := libcddsched.so.$(VERSION)
SHARED_LINKS := libcddsched.so.$(ABI) libcddsched.so
SHARED_FLAGS := -shared -Wl,-soname,libcddsched.so.$(ABI)
endif
PROGRAM_ONLY_FLAGS := -static --static -static-pie -pie -no-pie

# These use no internal name and no libm. As members of their own, they let a program that only
# evaluates link without the methods, and without -lm.
SEPARATE_OBJECTS := $(patsubst %,$(BUILD)/solvers/core/%.o,best_start due_date error evaluate \
	generator instance method)

.PHONY: library

library: $(addprefix $(BUILD)/,libcdd.a $(SHARED_FILE) $(SHARED_LINKS)) ## build the libraries alone, which need only a C compiler

$(BUILD)/libcdd.a: $(LIBRARY_OBJECTS) .make/archive.sh
	$(call step,AR) CC=$(call quote,$(CC)) CFLAGS=$(call quote,$(CFLAGS)) AR=$(call quote,$(AR)) \
		OBJCOPY=$(call quote,$(OBJCOPY)) sh .make/archive.sh $@ '$(SEPARATE_OBJECTS)' \
		$(filter-out $(SEPARATE_OBJECTS),$(LIBRARY_OBJECTS))

$(BUILD)/$(SHARED_FILE): $(LIBRARY_OBJECTS)
	$(call step,LINK) $(filter-out $(PROGRAM_ONLY_FLAGS),$(CC) $(CFLAGS) $(LDFLAGS)) $(SHARED_FLAGS) \
		$^ -lm -o $@

$(addprefix $(BUILD)/,$(SHARED_LINKS)): $(BUILD)/$(SHARED_FILE)
	$(call step,LN) rm -f $@; ln -s $(SHARED_FILE) $@

$(BUILD)/tests/packaging/test_library.run: library

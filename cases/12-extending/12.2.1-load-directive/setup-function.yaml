section: 12.2.1
rule: Loading an object calls its setup function once, with the place of the directive.
since: 4.0
requires: [load, cc, elf]
cases:
  - name: default-name-place-and-once
    cites: [12.2.1/9, 12.2.1/10, 12.2.1/12, 12.2.1/19, 10.5.3/12, 12.2.1/20, 3.2/10, 6/4, 12.2.3/15, 12.2.1/7]
    note: The name comes from the base name, up to the first character that a symbol cannot hold.
    makefile: |
      name = lib/my_ext-2.so
      load $(name)
      load $(name)
      all:
      	@echo '[$(.LOADED)]'
    files:
      ext.c: |
        #include <stdio.h>
        typedef struct { const char *filenm; unsigned long lineno; } gmk_floc;
        int plugin_is_GPL_compatible;
        int my_ext_gmk_setup(const gmk_floc *at) {
          printf("setup at %s:%lu\n", at->filenm, at->lineno);
          fflush(stdout);
          return 1;
        }
      build.mk: |
        lib/my_ext-2.so: ; @mkdir lib; cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [lib/my_ext-2.so]
      - expect:
          stdout: |
            setup at Makefile:2
            [lib/my_ext-2.so]

  - name: both-forms-in-one-directive
    basis: observed
    makefile: |
      load ext.so copy.so(chosen)
      all:
      	@echo '[$(.LOADED)]'
    files:
      ext.c: |
        #include <stdio.h>
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { puts("default"); fflush(stdout); return 1; }
        int chosen(void *at) { puts("chosen"); fflush(stdout); return 2; }
      build.mk: |
        ext.so: ; @cc -shared -fPIC -o $@ ext.c; cp $@ copy.so
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [copy.so, ext.so]
      - expect:
          stdout: |
            default
            chosen
            [ext.so copy.so]

  - name: zero-or-missing-function-is-failure
    cites: [12.2.1/6, 12.2.1/13, 12.2.1/22, 12.2.1/23, 10.5.3/12, 12.2.1/20, 3.2/10, 12.2.1/7, 12.2.1/10, 12.2.1/8, 12.2.1/21, 12.2.1/9, 9/7]
    makefile: |
      load ./ext.so
      all: ; @echo ran
    files:
      ext.c: |
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { return 0; }
      build.mk: |
        ext.so: ext.c ; @cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stderr: |
            Makefile:1: *** ext.so: failed to load.  Stop.
          stderr_has: [ext.so]
          status: 2
      - makefile: |
          -load ./ext.so
          all:
          	@echo '[$(.LOADED)]'
        expect:
          stdout: |
            []
          exact: [stderr]
      - makefile: |
          load ./ext.so(absent_setup)
          all: ; @echo ran
        expect:
          stderr: |
            Makefile:1: *** Failed to load symbol absent_setup from ext.so: {{any}}.  Stop.
          status: 2

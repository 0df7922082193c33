section: 12.2.3
rule: An object that lacks the symbol `plugin_is_GPL_compatible` is refused with a fatal error.
since: 4.0
requires: [load, cc, elf]
cases:
  - name: missing
    cites: [12.2.3/9, 12.2.3/10, 10.5.3/12, 3.2/10, 9/7]
    makefile: |
      load ./ext.so
      all: ; @echo ran
    files:
      ext.c: |
        int ext_gmk_setup(void *at) { return 1; }
      build.mk: |
        ext.so: ext.c ; @cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stderr: |
            Makefile:1: *** Loaded object ext.so is not declared to be GPL compatible.  Stop.
          stderr_has: [ext.so]
          status: 2
  - name: any-global-int-is-enough
    cites: [12.2.3/9, 12.2.3/12, 12.2.3/13, 12.2.3/14, 10.5.3/12, 3.2/10, 12.2.1/7, 12.2.1/10, 12.2.1/9]
    rule: An object is accepted if it merely defines the symbol, with no value.
    makefile: |
      load ./ext.so
      all: ; @echo ran
    files:
      ext.c: |
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { return 1; }
      build.mk: |
        ext.so: ext.c ; @cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            ran

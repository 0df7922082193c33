section: 12.2.3
rule: A function name or an argument count outside the limits is a fatal error.
since: 4.0
basis: observed
requires: [load, cc, elf]
cases:
  - name: name-and-counts
    makefile: |
      load ./ext.so($(setup))
      all: ; @echo ran
    files:
      ext.c: |
        void gmk_add_function(const char *, void *, unsigned, unsigned, unsigned);
        int plugin_is_GPL_compatible;
        static char *f(const char *name, unsigned argc, char **argv) { return 0; }
        int blank(void *at) { gmk_add_function("two words", f, 0, 0, 0); return 1; }
        int crossed(void *at) { gmk_add_function("crossed", f, 3, 2, 0); return 1; }
        int widest(void *at) { gmk_add_function("widest", f, 255, 255, 0); return 1; }
      build.mk: |
        ext.so: ext.c ; @cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - args: [setup=blank]
        expect:
          stderr: |
            Makefile:1: *** Invalid function name: two words.  Stop.
          stderr_has: ["two words"]
          status: 2
      - args: [setup=crossed]
        expect:
          stderr: |
            Makefile:1: *** Invalid maximum argument count (2) for function crossed.  Stop.
          stderr_has: [crossed]
          status: 2
      - args: [setup=widest]
        expect:
          stdout: |
            ran

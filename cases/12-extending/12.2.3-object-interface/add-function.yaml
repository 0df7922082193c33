section: 12.2.3
rule: >-
  `gmk_add_function` registers a function, with limits on its arguments and a choice of whether they
  are expanded.
since: 4.0
requires: [load, cc, elf]
cases:
  - name: arguments-flags-and-minimum
    cites: [12.2.3/29, 12.2.3/33, 12.2.3/36, 12.2.3/38, 10.5.3/12, 3.2/10, 8.8/13, 12.2.3/41, 12.2.3/18, 12.2.1/7, 12.2.1/10, 12.2.3/23, 12.2.3/39, 12.2.3/40, 8.8/26, 9.2/7, 12.2.1/9, 9/7]
    makefile: |
      load ./ext.so
      v = x
      all:
      	@echo '$(my.show_2-b $(v), b,c,) $(raw $(v),b) $(call raw,a) [$(null a)]'
      few: ; @echo '$(my.show_2-b a)'
    files:
      ext.c: |
        #include <string.h>
        typedef char *(*gmk_func_ptr)(const char *, unsigned, char **);
        void gmk_add_function(const char *, gmk_func_ptr, unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        int plugin_is_GPL_compatible;
        static char *show(const char *name, unsigned argc, char **argv) {
          char *out = strcpy(gmk_alloc(200), name);
          for (unsigned i = 0; i < argc; i++) strcat(strcat(strcat(out, "<"), argv[i]), ">");
          return argv[argc] ? strcat(out, " unterminated") : out;
        }
        static char *null(const char *name, unsigned argc, char **argv) { return 0; }
        int ext_gmk_setup(void *at) {
          gmk_add_function("my.show_2-b", show, 2, 0, 0);
          gmk_add_function("raw", show, 1, 2, 1 /* GMK_FUNC_NOEXPAND */);
          gmk_add_function("null", null, 0, 1, 0);
          return 1;
        }
      build.mk: |
        ext.so: ext.c ; @cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            my.show_2-b<x>< b><c><> raw<$(v)><b> raw<a> []
      - args: [few]
        expect:
          stderr: |
            Makefile:5: *** insufficient number of arguments (1) to function 'my.show_2-b'.  Stop.
          stderr_has: [my.show_2-b]
          status: 2

  - name: too-many-arguments
    cites: [12.2.3/30, 12.2.3/32, 10.5.3/12, 3.2/10, 12.2.3/18, 12.2.3/40, 12.2.1/7, 12.2.1/10, 12.2.3/38, 9.2/7, 12.2.1/9, 9/7]
    erratum: load-too-many-arguments
    note: >-
      The manual has make fail when a call has more arguments than the registered maximum. GNU make joins
      the surplus to the last argument and calls the function.
    makefile: |
      load ./ext.so
      all: ; @echo '$(pair a,b)'
      many: ; @echo '$(pair a,b,c)'
    files:
      ext.c: |
        #include <string.h>
        typedef char *(*gmk_func_ptr)(const char *, unsigned, char **);
        void gmk_add_function(const char *, gmk_func_ptr, unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        int plugin_is_GPL_compatible;
        static char *show(const char *name, unsigned argc, char **argv) {
          char *out = strcpy(gmk_alloc(200), name);
          for (unsigned i = 0; i < argc; i++) strcat(strcat(strcat(out, "<"), argv[i]), ">");
          return argv[argc] ? strcat(out, " unterminated") : out;
        }
        int ext_gmk_setup(void *at) { gmk_add_function("pair", show, 2, 2, 0); return 1; }
      build.mk: |
        ext.so: ext.c ; @cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            pair<a><b>
      - args: [many]
        expect:
          stderr: |
            {{any}}pair{{any}}
          status: 2
        gnu:
          stdout: |
            pair<a><b,c>
          stderr: ""
          status: 0

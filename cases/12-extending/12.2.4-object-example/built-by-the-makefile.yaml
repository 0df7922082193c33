section: 12.2.4
rule: A makefile can hold the rule for the object that it loads, and use the object's function in a recipe.
since: 4.0
requires: [load, cc, elf]
cases:
  - name: optional-load-builds-it-first
    cites: [12.2.1/22, 12.2.2/1, 12.2.2/2, 12.2.3/18, 10.5.3/12, 12.2.3/40, 12.2.1/7, 12.2.1/10, 12.2.1/4, 3.5/5, 12.2.1/21, 12.2.3/38, 12.2.1/9]
    makefile: |
      all: ; @echo '$(show a)'
      -load ext.so
      ext.so: ext.c ; @echo building; cc -shared -fPIC -o $@ ext.c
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
        int ext_gmk_setup(void *at) { gmk_add_function("show", show, 1, 1, 0); return 1; }
    expect:
      stdout: |
        building
        show<a>
    writes: [ext.so]
  - name: stale-object-is-rebuilt-before-its-function-runs
    cites: [12.2.4/4, 12.2.4/6, 12.2.2/2, 12.2.3/7, 10.5.3/12, 3.2/10, 12.2.3/18, 12.2.3/40, 12.2.1/7, 12.2.1/10, 12.2.1/4, 3.5/5, 12.2.2/1, 4.2/15, 12.2.1/9]
    makefile: |
      all: ; @echo '$(version a)'
      load ext.so
      ext.so: ext.c ; @echo building; rm $@; cc -shared -fPIC -DTEXT='"new"' -o $@ ext.c
    files:
      ext.c: |
        #include <string.h>
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        int plugin_is_GPL_compatible;
        static char *version(const char *name, unsigned argc, char **argv) { return strcpy(gmk_alloc(4), TEXT); }
        int ext_gmk_setup(void *at) { gmk_add_function("version", version, 1, 1, 0); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -DTEXT='"old"' -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - age: {ext.so: 100, ext.c: 50}
        expect:
          stdout: |
            building
            new
        writes: [ext.so]

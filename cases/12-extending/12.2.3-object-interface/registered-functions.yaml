section: 12.2.3
rule: A function that an object registers is called like a built-in one.
since: 4.0
requires: [load, cc, elf]
cases:
  - name: result-is-the-returned-string
    cites: [12.2.3/19, 12.2.3/25, 12.2.3/40, 12.2.3/42, 3.2/10, 12.2.3/18, 12.2.1/7, 12.2.1/10, 12.2.3/36, 12.2.3/38, 8.1/3, 6.2.2/4, 12.2.1/9]
    makefile: |
      load ./ext.so
      v := $(twice $(twice ab))
      all: ; @echo $(v) ${twice c}
    files:
      ext.c: |
        #include <string.h>
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        int plugin_is_GPL_compatible;
        static char *f(const char *name, unsigned argc, char **argv) {
          return strcat(strcpy(gmk_alloc(2 * strlen(argv[0]) + 1), argv[0]), argv[0]);
        }
        int ext_gmk_setup(void *at) { gmk_add_function("twice", f, 1, 1, 0); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            abababab cc
  - name: null-is-an-empty-result
    cites: [12.2.3/18, 12.2.3/41, 12.2/6, 3.2/10, 12.2.3/49, 12.2.1/7, 12.2.1/10, 12.2.1/9]
    makefile: |
      load ./ext.so
      all: ; @echo '[$(note ran)] [$(seen)]'
    files:
      ext.c: |
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        static char *f(const char *name, unsigned argc, char **argv) { gmk_eval("seen = yes", 0); return 0; }
        int ext_gmk_setup(void *at) { gmk_add_function("note", f, 1, 1, 0); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            [] [yes]
  - name: arguments-end-in-a-null-pointer
    cites: [12.2.3/27, 12.2.3/37, 12.2.3/38, 12.2.3/39, 3.2/10, 12.2.3/18, 12.2.3/40, 12.2.1/7, 12.2.1/10, 12.2.3/33, 12.2.1/9]
    makefile: |
      load ./ext.so
      all: ; @echo $(count a) $(count a,b,c)
    files:
      ext.c: |
        #include <stdio.h>
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        int plugin_is_GPL_compatible;
        static char *f(const char *name, unsigned argc, char **argv) {
          char *out = gmk_alloc(20);
          unsigned n = 0;
          while (argv[n]) n++;
          sprintf(out, "%u/%u", n, argc);
          return out;
        }
        int ext_gmk_setup(void *at) { gmk_add_function("count", f, 1, 0, 0); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            1/1 3/3
  - name: name-of-255-characters
    cites: [12.2.3/21, 12.2.3/22, 12.2.3/23, 3.2/10, 12.2.3/18, 12.2.3/40, 12.2.1/7, 12.2.1/10, 12.2.1/9]
    makefile: |
      load ./ext.so
      all: ; @echo $(nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn a)
    files:
      ext.c: |
        #include <string.h>
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        int plugin_is_GPL_compatible;
        static char longest[256];
        static char *f(const char *name, unsigned argc, char **argv) { return strcpy(gmk_alloc(7), "called"); }
        int ext_gmk_setup(void *at) { gmk_add_function(memset(longest, 'n', 255), f, 1, 1, 0); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            called
  - name: limits-of-0-and-255-arguments
    cites: [12.2.3/28, 12.2.3/31, 12.2.3/34, 3.2/10, 12.2.3/18, 12.2.3/40, 12.2.1/7, 12.2.1/10, 12.2.1/9]
    makefile: |
      load ./ext.so
      all: ; @echo $(wide a,b)
    files:
      ext.c: |
        #include <string.h>
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        int plugin_is_GPL_compatible;
        static char *f(const char *name, unsigned argc, char **argv) { return strcpy(gmk_alloc(7), "called"); }
        int ext_gmk_setup(void *at) { gmk_add_function("wide", f, 0, 255, 0); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            called
  - name: expands-in-the-context-of-the-recipe
    cites: [12.2.3/8, 12.2.3/35, 12.2.3/46, 12.2.3/47, 10.5.3/12, 6.11/4, 3.2/10, 12.2.3/18, 12.2.3/40, 12.2.1/7, 12.2.1/10, 12.2.3/36, 12.2.3/38, 12.2.1/9]
    rule: '`gmk_expand` sees the automatic and target-specific variables of the recipe that calls the function.'
    makefile: |
      load ./ext.so
      v = global
      all: v = local
      all: ; @echo $(late $@ $(v))
    files:
      ext.c: |
        #include <string.h>
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        char *gmk_expand(const char *);
        void gmk_free(char *);
        int plugin_is_GPL_compatible;
        static char *f(const char *name, unsigned argc, char **argv) {
          char *text = gmk_expand(argv[0]);
          char *out = strcpy(gmk_alloc(strlen(text) + 1), text);
          gmk_free(text);
          return out;
        }
        int ext_gmk_setup(void *at) { gmk_add_function("late", f, 1, 1, 1 /* GMK_FUNC_NOEXPAND */); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            all local
  - name: eval-defines-a-rule
    cites: [12.2.3/49, 12.2.3/50, 12.2.3/51, 10.5.3/12, 3.2/10, 12.2.3/18, 12.2.3/40, 12.2.1/7, 12.2.1/10, 12.2.3/38, 12.2.3/41, 12.2.3/53, 12.2.1/9]
    rule: '`gmk_eval` can define a rule from within a function.'
    makefile: |
      load ./ext.so
      $(rule-for made)
    files:
      ext.c: |
        #include <stdio.h>
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        static char *f(const char *name, unsigned argc, char **argv) {
          char text[99];
          sprintf(text, "%s: ; @echo $@", argv[0]);
          gmk_eval(text, 0);
          return 0;
        }
        int ext_gmk_setup(void *at) { gmk_add_function("rule-for", f, 1, 1, 0); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            made
  - name: alloc-and-free
    cites: [12.2.3/58, 12.2.3/59, 12.2.3/61, 12.2.3/63, 3.2/10, 12.2.3/49, 12.2.1/7, 12.2.1/10, 12.2.1/9]
    rule: '`gmk_alloc` returns a buffer, and `gmk_free` takes it or a null pointer.'
    makefile: |
      load ./ext.so
      all: ; @echo $(v)
    files:
      ext.c: |
        #include <string.h>
        char *gmk_alloc(unsigned);
        void gmk_eval(const char *, const void *);
        void gmk_free(char *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) {
          char *text = strcpy(gmk_alloc(100000), "v = kept");
          gmk_eval(text, at);
          gmk_free(text);
          gmk_free(0);
          return 1;
        }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            kept
  - name: error-names-the-given-place
    cites: [12.2.3/15, 12.2.3/16, B/4, 3.2/10, B/11, 12.2.3/49, 12.2.1/7, 12.2.1/10, 12.2.1/9, 9/7]
    rule: An error in the text of `gmk_eval` is reported at the place that the object gave.
    makefile: |
      load ./ext.so
      all: ; @echo never
    files:
      ext.c: |
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        typedef struct { const char *filenm; unsigned long lineno; } gmk_floc;
        int ext_gmk_setup(void *at) {
          static gmk_floc place = {"virtual.mk", 42};
          gmk_eval("nonsense", &place);
          return 1;
        }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stderr: |
            virtual.mk:42: *** missing separator.  Stop.
          stderr_has: [virtual.mk]
          status: 2

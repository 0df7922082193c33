section: 12.2.1
rule: >-
  An object is loaded once and listed in .LOADED, also if its setup function returns -1, and make keeps
  its own copy of a function's name.
since: 4.4
cases:
  - name: minus-one-is-listed
    cites: [12.2.1/13, 12.2.1/20, 10.5.3/12, 8.3/10, 3.2/10, 12.2.1/7, 12.2.1/10, 12.2.1/9]
    requires: [load, cc, elf]
    makefile: |
      load ./ext.so
      all: ; @echo '[$(notdir $(.LOADED))]'
    files:
      ext.c: |
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { return -1; }
      build.mk: |
        ext.so: ext.c ; @cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            [ext.so]

  - name: minus-one-is-loaded-once
    cites: [12.2.1/13, 12.2.1/19, 10.5.3/12, 3.2/10, 12.2.3/49, 12.2.1/7, 12.2.1/10, 6.6/3, 12.2.1/9]
    requires: [load, cc, elf]
    makefile: |
      load ./ext.so
      load ./ext.so
      all: ; @echo '$@ [$(v)]'
    files:
      ext.c: |
        void gmk_eval(const char *, void *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { gmk_eval("v += x", at); return -1; }
      build.mk: |
        ext.so: ext.c ; @cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            all [x]

  - name: function-name-is-copied
    since: 4.4.1
    basis: observed
    requires: [load, cc, elf]
    makefile: |
      load ./ext.so
      all: ; @echo '[$(one x)] [$(two x)]'
    files:
      ext.c: |
        #include <string.h>
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        int plugin_is_GPL_compatible;
        static char name[9];
        static char *own(const char *called, unsigned argc, char **argv) { return strcpy(gmk_alloc(9), called); }
        int ext_gmk_setup(void *at) {
          gmk_add_function(strcpy(name, "one"), own, 0, 1, 0);
          gmk_add_function(strcpy(name, "two"), own, 0, 1, 0);
          strcpy(name, "gone");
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
            [one] [two]

  - name: recipe-that-leaves-the-object-alone
    cites: [12.2.2/1, 12.2.3/18, 10.5.3/12, 3.2/10, 4.7/2, 12.2.3/40, 12.2.1/7, 12.2.1/10, 3.5/5, 12.2.3/38, 12.2.1/9]
    rule: An object's functions still work after its recipe ran and left the file unchanged.
    requires: [load, cc, elf]
    makefile: |
      load ./ext.so
      all: ; @echo '[$(one x)]'
      ext.so: force ; @echo checked
      force:
    files:
      ext.c: |
        #include <string.h>
        void gmk_add_function(const char *, char *(*)(const char *, unsigned, char **), unsigned, unsigned, unsigned);
        char *gmk_alloc(unsigned);
        int plugin_is_GPL_compatible;
        static char *own(const char *called, unsigned argc, char **argv) { return strcpy(gmk_alloc(9), called); }
        int ext_gmk_setup(void *at) { gmk_add_function("one", own, 0, 1, 0); return 1; }
      build.mk: |
        ext.so: ext.c ; @cc -shared -fPIC -o $@ ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            checked
            [one]

section: 12.2.3
rule: >-
  `gmk_expand` expands text and `gmk_eval` reads text as a makefile, with no expansion beforehand.
since: 4.0
requires: [load, cc, elf]
cites: [12.2.3/46, 12.2.3/49, 12.2.3/52, 12.2.3/53, 10.5.3/12, 6.14/8, 8.10/2, 3.2/10, 12.2.1/7, 12.2.1/10, 12.2.3/47, 12.2.3/50, 12.2.3/63, 4.3/2, 8.10/4, 12.2.1/9]
cases:
  - name: from-the-setup-function
    makefile: |
      a = early
      load ./ext.so
      a = late
      all: made ; @echo $(direct) $(twice)
    files:
      ext.c: |
        #include <stdio.h>
        char *gmk_expand(const char *);
        void gmk_eval(const char *, const void *);
        void gmk_free(char *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) {
          char *text = gmk_expand("<$(a)>$(eval twice = $(a))");
          puts(text);
          fflush(stdout);
          gmk_free(text);
          gmk_free(NULL);
          gmk_eval("direct = $(a)\nmade:\n\t@echo $@\n.DEFAULT_GOAL := all", at);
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
            <early>
            made
            late early

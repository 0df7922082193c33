section: 12.2.1
rule: '`load` finds an object by its path, in the current directory, or where the system keeps libraries.'
since: 4.0
requires: [load, cc, elf]
cases:
  - name: current-directory-comes-first
    cites: [12.2.1/1, 12.2.1/3, 12.2.1/4, 3.2/10, 12.2.3/49, 12.2.1/7, 12.2.1/10, 12.2.1/9]
    makefile: |
      load ext.so
      all: ; @echo $(from)
    files:
      ext.c: |
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { gmk_eval(N == 1 ? "from = here" : "from = system", at); return 1; }
      build.mk: |
        build: ; @mkdir lib; cc -shared -fPIC -DN=1 -o ext.so ext.c; cc -shared -fPIC -DN=2 -o lib/ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so, lib/ext.so]
      - env: {LD_LIBRARY_PATH: "{{dir}}/lib"}
        expect:
          stdout: |
            here
  - name: system-path-comes-next
    cites: [12.2.1/4, 12.2.1/5, 12.2.1/14, 3.2/10, 12.2.3/49, 12.2.1/7, 12.2.1/10, 12.2.1/9]
    makefile: |
      load ext.so
      all: ; @echo $(from)
    files:
      ext.c: |
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { gmk_eval("from = system", at); return -1; }
      build.mk: |
        build: ; @mkdir lib; cc -shared -fPIC -o lib/ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [lib/ext.so]
      - env: {LD_LIBRARY_PATH: "{{dir}}/lib"}
        expect:
          stdout: |
            system
  - name: parent-directory
    cites: [12.2.1/7, 12.2.1/15, 12.2.1/16, 12.2/5, 9.8/6, 3.2/10, 12.2.3/49]
    rule: The name of the setup function leaves out the directory of the object.
    files:
      ext.c: |
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { gmk_eval("v = loaded", at); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
      sub/Makefile: |
        load ../ext.so
        all: ; @echo $(v)
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - args: [-s, -C, sub]
        expect:
          stdout: |
            loaded
  - name: named-setup-function
    cites: [12.2.1/2, 12.2.1/8, 12.2.1/17, 12.2.1/18, 3.2/10, 12.2.3/49, 6.6/6]
    rule: A name in parentheses replaces the default setup function.
    makefile: |
      load ./ext.so(start)
      all: ; @echo $(v)
    files:
      ext.c: |
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { gmk_eval("v += default", at); return 1; }
        int start(void *at) { gmk_eval("v += named", at); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            named
  - name: several-objects-in-one-directive
    cites: [12.2.1/8, 12.2.1/11, 12.2.1/20, 12.2/4, 8.2/39, 3.2/10, 12.2.3/49, 12.2.1/7, 12.2.1/10, 6.6/3, 12.2.1/4, 12.2.1/9]
    rule: One directive may load several objects, in both forms.
    makefile: |
      load ext.so copy.so(start)
      all: ; @echo $(sort $(v)) $(sort $(.LOADED))
    files:
      ext.c: |
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { gmk_eval("v += default", at); return 1; }
        int start(void *at) { gmk_eval("v += named", at); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c; cp ext.so copy.so
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [copy.so, ext.so]
      - expect:
          stdout: |
            default named copy.so ext.so
  - name: loaded-again-after-a-restart
    cites: [3.5/6, 12.2.1/7, 12.2.1/20, 10.5.3/12, 3.3/25, 3.2/10, 3.5/5, 12.2.3/49, 12.2.1/10, 3.3/22, 6.6/6, 12.2.1/4, 12.2.1/9]
    rule: After a makefile is remade, the objects are loaded again.
    makefile: |
      load ext.so
      all: ; @echo $(v) $(.LOADED)
      -include gen.mk
      gen.mk: ; @touch $@
    files:
      ext.c: |
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { gmk_eval("v += loaded", at); return 1; }
      build.mk: |
        build: ; @cc -shared -fPIC -o ext.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so]
      - expect:
          stdout: |
            loaded ext.so
        writes: [gen.mk]

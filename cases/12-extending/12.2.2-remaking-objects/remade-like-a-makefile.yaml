section: 12.2.2
rule: >-
  A loaded object that is out of date is remade, and make then starts again, unless its setup function
  returned -1.
since: 4.0
requires: [load, cc, elf]
cases:
  - name: stale-object-is-reloaded
    cites: [12.2.2/1, 12.2.2/2, 12.2.2/3, 10.5.3/12, 3.2/10, 12.2.3/49, 12.2.1/7, 12.2.1/10, 12.2.1/4, 3.5/5, 4.2/15, 12.2.1/9]
    makefile: |
      load ext.so
      all: ; @echo version $(version)
      ext.so: new.so ; @echo remaking; rm $@; cp new.so $@
    files:
      ext.c: |
        void gmk_eval(const char *, const void *);
        int plugin_is_GPL_compatible;
        int ext_gmk_setup(void *at) { gmk_eval(N == 1 ? "version = 1" : "version = 2", at); return 1; }
      build.mk: |
        ext.so: ; @cc -shared -fPIC -DN=1 -o $@ ext.c; cc -shared -fPIC -DN=2 -o new.so ext.c
    steps:
      - args: [-f, build.mk]
        expect: {}
        writes: [ext.so, new.so]
      - age: {ext.so: 100, new.so: 50}
        expect:
          stdout: |
            remaking
            version 2
        writes: [ext.so]
      - expect:
          stdout: |
            version 2

  - name: minus-one-is-not-remade
    cites: [12.2.1/14, 10.5.3/12, 3.2/10, 12.2.1/7, 12.2.1/10, 12.2.1/4, 12.2.1/9]
    section: 12.2.1
    makefile: |
      load ext.so
      all: ; @echo ran
      ext.so: ext.c ; @echo remaking; touch $@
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
      - age: {ext.so: 100, ext.c: 50}
        expect:
          stdout: |
            ran

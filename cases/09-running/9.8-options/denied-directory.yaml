section: 9.8
rule: Make needs only to enter the directory of `-C`.
basis: observed
cases:
  - name: locked
    files:
      Makefile: |
        all: ; @echo outer
      d: {dir: true, mode: "000"}
    steps:
      - args: [-s, -C, d]
        inherit: {unprivileged: true}
        expect:
          stderr: |
            make: *** d: Permission denied.  Stop.
          status: 2
      - inherit: {unprivileged: true}
        expect:
          stdout: |
            outer
  - name: read-only
    files:
      d/Makefile: |
        all: a ; @echo $@
        a: ; @echo $@
      d: {dir: true, mode: 555}
    args: [-s, -j2, -O, -C, d]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        a
        all
      no_temporary_files: true
  - name: cannot-be-listed
    files:
      d/rules.mk: |
        all: in ; @echo inner
      d/in: ""
      d: {dir: true, mode: 111}
    args: [-s, -C, d, -f, rules.mk]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        inner
  - name: starts-in-a-deleted-folder
    rule: An absolute `-C` works although the folder in which make starts has been deleted.
    makefile: |
      all: ; @mkdir gone; cd gone; rmdir ../gone; $(MAKE) -s -C '$(CURDIR)' inner 2>/dev/null
      inner: ; @echo '$(CURDIR)'
    expect:
      stdout: |
        {{dir}}
  - name: stays-in-a-deleted-folder
    basis: quirk
    note: GNU make warns and goes on in a deleted folder, and another make may as well stop.
    makefile: |
      all: ; @mkdir gone; cd gone; rmdir ../gone; $(MAKE) -s -f '$(CURDIR)/Makefile' inner 2>/dev/null
      inner: ; @echo '[$(wildcard *)]'
    expect:
      stdout: |
        []
  - name: recipe-deletes-the-working-folder
    rule: Make goes on after a recipe has deleted its working folder, as a `distclean` may.
    files:
      build: {dir: true}
      rules.mk: |
        all: clean ; @echo after
        clean: ; @rmdir '$(CURDIR)' && echo removed
    args: [-s, -C, build, -f, ../rules.mk]
    expect:
      stdout: |
        removed
        after
      stderr: |
        {{lines}}
      absent: [build]

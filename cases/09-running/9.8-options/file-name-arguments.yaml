section: 9.8
rule: "The file names given to options are read like those of a makefile: `~` is the home directory, and `./name` is `name`."
cases:
  - name: include-directory-with-tilde
    basis: observed
    makefile: |
      include part.mk
      all: ; @echo $(v)
    files:
      inc/part.mk: |
        v = found
    args: [-I, "~/inc"]
    expect:
      stdout: |
        found
  - name: makefile-with-tilde
    basis: observed
    files:
      other.mk: |
        all: ; @echo other
    args: [-f, "~/other.mk"]
    expect:
      stdout: |
        other
  - name: directory-with-tilde
    basis: observed
    files:
      sub/Makefile: |
        all: ; @echo below
    args: [-s, -C, "~/sub"]
    expect:
      stdout: |
        below
  - name: new-file-with-tilde
    basis: quirk
    note: The shell expands a `~` in this place before make sees it, so no real command line needs make to.
    makefile: |
      out: $(HOME)/in ; @echo remade
    files: {in: {age: 60}, out: {age: 0}}
    args: [-W, "~/in"]
    expect:
      stdout: |
        remade
  - name: old-file-with-tilde
    basis: quirk
    note: The shell expands a `~` in this place before make sees it, so no real command line needs make to.
    makefile: |
      all: out ; @echo done
      out: $(HOME)/in ; @echo wrong
    files: {in: {age: 0}, out: {age: 60}}
    args: [-o, "~/in"]
    expect:
      stdout: |
        done
  - name: dot-slash-is-dropped
    basis: quirk
    note: Nothing relies on how GNU make respells a directory in `MAKEFLAGS`.
    since: 4.0
    makefile: |
      all: ; @echo '$(filter -I%,$(MAKEFLAGS))'
    args: [-I, ./inc]
    expect:
      stdout: |
        -Iinc

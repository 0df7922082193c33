section: 4.2
rule: Names are compared as text, except that a leading `./` is dropped.
cases:
  - name: leading-dot-slash
    basis: observed
    makefile: |
      all: ./a b .//./c ; @echo '[$^]'
      a ./b c: ; @echo $@
    expect:
      stdout: |
        a
        b
        c
        [a b c]

  - name: other-paths-to-a-file-are-other-targets
    basis: quirk
    note: GNU make takes each spelling of a path for another target, and a make that unifies them breaks no makefile.
    makefile: |
      all: d/a d/./a d//a d/../d/a
      d/a d/./a d//a d/../d/a: ; @echo $@
    expect:
      stdout: |
        d/a
        d/./a
        d//a
        d/../d/a

  - name: trailing-slash
    basis: observed
    since: 3.82
    makefile: |
      all: out/ out
      out/: ; @echo slash
      out: ; @echo plain
    expect:
      stdout: |
        slash
        plain

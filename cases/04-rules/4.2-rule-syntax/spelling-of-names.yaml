section: 4.2
rule: Names are compared as text, except that a leading `./` is dropped.
basis: observed
cases:
  - name: leading-dot-slash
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
    since: 3.82
    makefile: |
      all: out/ out
      out/: ; @echo slash
      out: ; @echo plain
    expect:
      stdout: |
        slash
        plain

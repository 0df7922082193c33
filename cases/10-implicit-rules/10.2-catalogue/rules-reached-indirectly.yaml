section: 10.2
rule: A built-in rule takes part in chains, and applies once its suffixes are known.
basis: observed
cases:
  - name: out-file-from-a-generated-source
    makefile: |
      %.txt: %.src ; generate $@
    files: {a.src: {age: 0}}
    args: [-n, a.txt.out]
    expect:
      stdout: "generate a.txt\nrm -f a.txt.out \ncp a.txt a.txt.out\nrm a.txt\n"
  - name: lex-for-objective-c
    since: 3.82
    makefile: |
      .SUFFIXES: .lm
    files: {a.lm: {age: 0}}
    args: [-n, a.m]
    expect:
      stdout: "rm -f a.m \nlex  -t a.lm > a.m\n"

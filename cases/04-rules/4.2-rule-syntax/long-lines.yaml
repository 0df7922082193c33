section: 4.2
rule: A rule line may be of any length, and may be split with backslash and newline.
cases:
  - name: split-everywhere
    cites: [4.2/11, 3.1.1/8, 3.1.1/9, 10.5.3/12, 10.5.3/26, 10.5.3/31, 9.2/8, 4.10/4, 5.9/7]
    makefile: |
      one \
      two \
      : a\
      	b \
      ; @echo '$@: $^'
      a b: ;
    args: [two]
    expect:
      stdout: |
        two: a b

  - name: forty-thousand-characters
    cites: [4.2/11, 3.1.1/2, 10.5.3/12, 3.2/10, 3.2/11, 3.2/12, 4.10/4]
    makefile: |
      a = dep dep dep dep dep dep dep dep dep dep
      b = $a $a $a $a $a $a $a $a $a $a
      c = $b $b $b $b $b $b $b $b $b $b
      d = $c $c $c $c $c $c $c $c $c $c
      long.mk: ; @echo 'all: $d last' > $@
    files:
      rest.mk: |
        dep last: ; @echo $@
    steps:
      - expect: {}
        writes: [long.mk]
      - args: [-f, long.mk, -f, rest.mk]
        expect:
          stdout: |
            dep
            last
          any_order: true

section: P.11.8
rule: "`$^` lists all the prerequisites, with only the first of any duplicates."
cases:
  - name: newer-or-not
    makefile: |
      .POSIX:
      out: c a b
      	@echo $^ / $(^) / ${^}
    files:
      out: {age: 20}
      a: {age: 10}
      b: {age: 30}
      c: {age: 30}
    expect:
      stdout: |
        c a b / c a b / c a b

  - name: first-duplicate-stays
    makefile: |
      .POSIX:
      all: b a b c a
      	@echo $^
      a b c:
    expect:
      stdout: |
        b a c

  - name: name-within-another-is-no-duplicate
    makefile: |
      .POSIX:
      all: ab a b abc
      	@echo $^
      a b ab abc:
    expect:
      stdout: |
        ab a b abc

  - name: from-several-rules
    makefile: |
      .POSIX:
      all: a b
      all: b c
      	@printf '%s\n' $^ | sort
      all: d a
      a b c d:
    expect:
      stdout: |
        a
        b
        c
        d

  - name: each-target-has-its-own
    makefile: |
      .POSIX:
      all: a b
      	@echo 'all [$^]'
      a: b
      	@echo 'a [$^]'
      b:
      	@echo 'b [$^]'
    expect:
      stdout: |
        b []
        a [b]
        all [a b]

  - name: inference-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      x.out: header
      .in.out:
      	@printf '%s\n' $^ | sort
    files:
      x.in: ""
      header: ""
    expect:
      stdout: |
        header
        x.in

  - name: source-that-is-also-named
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      x.out: x.in
      .in.out:
      	@echo $^
    files:
      x.in: ""
    expect:
      stdout: |
        x.in

  - name: directory-and-file-parts
    makefile: |
      .POSIX:
      all: one/two/a
      	@echo $(^D) $(^F)
    files:
      one/two/a: ""
    expect:
      stdout: |
        one/two a

  - name: archive-member
    makefile: |
      .POSIX:
      .SUFFIXES: .src
      all: lib.a(m.o)
      .src.a:
      	@echo $^
    files:
      m.src: ""
    expect:
      stdout: |
        m.src

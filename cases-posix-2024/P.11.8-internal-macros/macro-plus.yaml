section: P.11.8
rule: "`$+` lists all the prerequisites with their duplicates, in the order of the makefile."
cases:
  - name: duplicates-stay
    makefile: |
      .POSIX:
      all: b a b c a
      	@echo $+ / $(+) / $^
      a b c:
    expect:
      stdout: |
        b a b c a / b a b c a / b a c

  - name: newer-or-not
    makefile: |
      .POSIX:
      out: a b a
      	@echo $+
    files:
      out: {age: 20}
      a: {age: 30}
      b: {age: 10}
    expect:
      stdout: |
        a b a

  - name: later-rule-adds-at-the-end
    makefile: |
      .POSIX:
      all: b a
      	@echo $+
      all: c b
      a b c:
    expect:
      stdout: |
        b a c b

  - name: earlier-rule-comes-first
    note: POSIX lists the prerequisites in the order of the makefile. GNU make puts those of the rule with the commands first.
    erratum: posix-prerequisites-reordered
    makefile: |
      .POSIX:
      all: a
      all: b
      	@echo $+
      a b:
    expect:
      stdout: |
        a b
    gnu:
      stdout: |
        b a

  - name: inference-rule
    makefile: |
      .POSIX:
      .SUFFIXES: .in .out
      x.out: header header
      .in.out:
      	@printf '%s\n' $+ | sort
    files:
      x.in: ""
      header: ""
    expect:
      stdout: |
        header
        header
        x.in

  - name: directory-and-file-parts
    makefile: |
      .POSIX:
      all: one/two/a
      	@echo $(+D) $(+F)
    files:
      one/two/a: ""
    expect:
      stdout: |
        one/two a

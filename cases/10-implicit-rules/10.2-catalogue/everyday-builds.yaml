section: 10.2
rule: The built-in rules serve ordinary C and C++ projects.
cases:
  - name: c-before-pascal
    cites: [10.1/13, 10.1/24, 10.1/25, 9.8/85, 10.2/11, 10.3/2]
    rule: A C source is used even if the makefile names the Pascal source as a prerequisite.
    makefile: |
      CC = echo CC
      PC = echo PC
      n.o: n.p
    files:
      n.c: {age: 10}
      n.p: {age: 10}
    args: [-s]
    expect:
      stdout: |
        CC {{any}}n.c{{any}}
  - name: header-is-not-compiled
    rule: A header among the prerequisites causes a compilation, and is not passed to the compiler.
    basis: observed
    makefile: |
      CC = echo CC
      n.o: n.h
    files:
      n.c: {age: 30}
      n.o: {age: 20}
      n.h: {age: 10}
    args: [-s]
    expect:
      stdout: |
        CC -c -o n.o n.c
  - name: order-of-flags
    basis: quirk
    note: The manual shows these flags in different orders in 10.2 and 10.3, so no order can be demanded.
    rule: The compilers get their own flags first, then `CPPFLAGS`, then `-c`, the output and the source.
    makefile: |
      CC = echo CC
      CXX = echo CXX
      CFLAGS = cflags
      CXXFLAGS = cxxflags
      CPPFLAGS = cppflags
    files:
      a.c: {age: 10}
      b.cc: {age: 10}
    args: [-s, a.o, b.o]
    expect:
      stdout: |
        CC cflags cppflags -c -o a.o a.c
        CXX cxxflags cppflags -c -o b.o b.cc
  - name: cxx-program
    rule: A program is linked from a C++ source by `CXX`.
    basis: observed
    makefile: |
      CXX = echo CXX
      CXXFLAGS = cxxflags
      LDFLAGS = ldflags
      LDLIBS = ldlibs
    files:
      a.cc: {age: 10}
      b.cpp: {age: 10}
    args: [-s, a, b]
    expect:
      stdout: |
        CXX cxxflags ldflags a.cc ldlibs -o a
        CXX cxxflags ldflags b.cpp ldlibs -o b
  - name: link-with-the-cxx-compiler
    rule: Setting `LINK.o` changes the command that links objects.
    basis: observed
    makefile: |
      CXX = echo CXX
      LINK.o = $(LINK.cc)
      n: n.o other.o
    files:
      n.o: {age: 10}
      other.o: {age: 10}
    args: [-s]
    expect:
      stdout: |
        CXX n.o other.o -o n
  - name: source-and-more-objects
    note: The example in 10.2 compiles the source first, but the text after it and 10.4 compile and link in one step.
    rule: A program with a source of its name is compiled and linked with its other objects in one command.
    basis: observed
    makefile: |
      CC = echo CC
      n: other.o
    files:
      n.c: {age: 10}
      other.o: {age: 10}
    args: [-s]
    expect:
      stdout: |
        CC n.c other.o -o n
  - name: preprocessed-assembler
    rule: A `.S` file is assembled by `CC` in one step.
    basis: observed
    requires: [case-sensitive-names]
    makefile: |
      CC = echo CC
      ASFLAGS = asflags
      CPPFLAGS = cppflags
    files:
      n.S: {age: 10}
    args: [-s, n.o]
    expect:
      stdout: |
        CC asflags cppflags -c -o n.o n.S
  - name: commands-in-own-rules
    rule: '`COMPILE.c` and `LINK.c` hold the compiler and its flags, for use in other rules.'
    basis: observed
    makefile: |
      CC = echo CC
      CFLAGS = cflags
      CPPFLAGS = cppflags
      LDFLAGS = ldflags
      all:
      	@$(COMPILE.c) file
      	@$(LINK.c) file
    expect:
      stdout: |
        CC c{{any}}flags c{{any}}flags -c file
        CC {{any}}flags {{any}}flags {{any}}flags file
  - name: flags-for-one-object
    cites: [10.3/7, 6.11/4, 6.11/5, 9.8/85, 10.2/11, 9.2/8, 9.2/9, 10.3/2]
    rule: Flags for one object file do not reach the next.
    makefile: |
      CC = ./compiler
      a.o: CFLAGS = special
    files:
      compiler:
        text: |
          #!/bin/sh
          case "$*" in *special*) echo special;; *) echo plain;; esac
        mode: "755"
      a.c: {age: 10}
      b.c: {age: 10}
    args: [-s, a.o, b.o]
    expect:
      stdout: |
        special
        plain
  - name: output-option-has-two-forms
    cites: [10.2/73, 8.11/7, 8.11/9, 10.5.3/12]
    rule: '`OUTPUT_OPTION` is defined, as `-o $@` or as nothing.'
    makefile: |
      out: ; @case '$(OUTPUT_OPTION)' in '-o out'|'') echo $(origin OUTPUT_OPTION);; esac
    expect:
      stdout: |
        default
  - name: output-option-that-moves
    cites: [10.2/72, 10.2/77, 10.5.3/12, 9.8/85, 10.2/11, 10.5.3/34, 9.2/8, 10.3/2]
    rule: '`OUTPUT_OPTION` may hold a second command, with automatic variables.'
    makefile: |
      CC = :
      OUTPUT_OPTION = ; echo rename $* to $@; :
    files:
      n.c: {age: 10}
    args: [-s, n.o]
    expect:
      stdout: |
        rename n to n.o
  - name: listed-without-a-makefile
    cites: [10.2/5, 10.3/14, 9.8/6, 9.8/70, 5.7.1/2]
    rule: '`-p` lists the built-in rules and variables where there is no makefile.'
    makefile: |
      all:
      	@$(MAKE) -C empty -p >base 2>&1; :
      	@grep -q YACC base && grep -q '[.]texinfo' base && echo listed
    files:
      empty: {dir: true}
    expect:
      stdout: |
        listed
    writes: [base]

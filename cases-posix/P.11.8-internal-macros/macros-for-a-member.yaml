section: P.11.8
rule: In a `.from.a` rule the internal macros give the source, the member's stem, the archive and the member.
cases:
  - name: all-five
    makefile: |
      .POSIX:
      .SUFFIXES: .src
      all: lib.a(m.o)
      .src.a:
      	@echo $< $* $@ $? $%
    files:
      m.src: ""
    expect:
      stdout: |
        m.src m lib.a m.src m.o
  - name: archive-without-a-suffix
    makefile: |
      .POSIX:
      .SUFFIXES: .src
      all: lib(m.o)
      .src.a:
      	@echo $< $* $@ $? $%
    files:
      m.src: ""
    expect:
      stdout: |
        m.src m lib m.src m.o

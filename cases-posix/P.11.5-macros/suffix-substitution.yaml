section: P.11.5
rule: "`$(name:old=new)` replaces `old` where it ends a word."
cases:
  - name: every-word
    makefile: |
      .POSIX:
      V = a.c b.c
      all:
      	@echo $(V:.c=.o) ${V:.c=.h}
    expect:
      stdout: |
        a.o b.o a.h b.h
  - name: only-at-the-end
    makefile: |
      .POSIX:
      V = a.c.c a.cc b.h
      all:
      	@echo $(V:.c=.o)
    expect:
      stdout: |
        a.c.o a.cc b.h
  - name: empty-replacement
    makefile: |
      .POSIX:
      V = a.c b.c
      all:
      	@echo $(V:.c=)
    expect:
      stdout: |
        a b
  - name: no-period-is-needed
    makefile: |
      .POSIX:
      V = cat hat at
      all:
      	@echo $(V:at=ow)
    expect:
      stdout: |
        cow how ow
  - name: tab-ends-a-word
    makefile: |
      .POSIX:
      V = a.c	b.c
      all:
      	@echo $(V:.c=.o)
    expect:
      stdout: |
        a.o b.o
  - name: value-is-expanded-first
    makefile: |
      .POSIX:
      V = $(W) b.c
      W = a.c
      all:
      	@echo $(V:.c=.o) $(V)
    expect:
      stdout: |
        a.o b.o a.c b.c
  - name: in-a-target-line
    makefile: |
      .POSIX:
      V = a.in b.in
      all: $(V:.in=.out)
      $(V:.in=.out):
      	@echo $@
    expect:
      stdout: |
        a.out
        b.out
  - name: macros-in-the-suffixes
    makefile: |
      .POSIX:
      V = a.c
      OLD = .c
      NEW = .o
      all:
      	@echo $(V:$(OLD)=$(NEW))
    expect:
      stdout: |
        a.o
  - name: empty-value
    makefile: |
      .POSIX:
      V =
      all:
      	@echo '[$(V:.c=.o)]'
    expect:
      stdout: |
        []
  - name: internal-macro
    makefile: |
      .POSIX:
      x.out:
      	@echo $(@:.out=.log)
    expect:
      stdout: |
        x.log

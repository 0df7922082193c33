section: 8.1
rule: A call may stand wherever a variable reference may, and is expanded at the same moment.
cases:
  - name: targets-and-prerequisites
    cites: [8.1/2, 8.2/2, 10.5.3/12, 9.2/2, 4.10/4]
    makefile: |
      all: $(subst x,o,xne twx)
      $(subst y,o,yne twy):
      	@echo $@
    expect:
      stdout: |
        one
        two
      any_order: true

  - name: name-of-an-assigned-variable
    cites: [8.1/2, 6.5/9, 8.2/2, 6.6/3]
    makefile: |
      $(subst =,a,n=me) = set
      $(subst :,a,n:me) += more
      all:
      	@echo '[$(name)]'
    expect:
      stdout: |
        [set more]

  - name: inside-a-reference
    cites: [8.1/2, 6.3.2/13, 8.2/2]
    makefile: |
      name = found
      all:
      	@echo '[$($(subst x,a,nxme))]'
    expect:
      stdout: |
        [found]

  - name: include-directive
    cites: [8.1/2, 3.3/8, 8.2/2, 3.3/1]
    makefile: |
      include $(subst x,a,pxrt.mk)
      all:
      	@echo '[$(v)]'
    files:
      part.mk: |
        v = included
    expect:
      stdout: |
        [included]

  - name: deferred-or-immediate
    cites: [8.1/2, 3.7/11, 8.2/2]
    makefile: |
      v = early
      now := $(subst l,L,$(v))
      then = $(subst l,L,$(v))
      v = late
      all:
      	@echo '[$(now)]'
      	@echo '[$(then)]'
    expect:
      stdout: |
        [earLy]
        [Late]

  - name: colon-and-equals-inside-a-call-on-a-rule-line
    cites: [8.1/2, 3.8/6, 3.8/7, 8.2/2, 10.5.3/12, 10.5.3/18, 4.7/1]
    makefile: |
      $(subst :,-,a:b): $(subst =,-,c=d)
      	@echo $@ from $<
      c-d:
    expect:
      stdout: |
        a-b from c-d

  - name: semicolon-inside-a-call-on-a-rule-line
    cites: [8.1/2, 3.8/6, 3.8/7, 8.2/2, 10.5.3/18, 4.7/1]
    makefile: |
      all: $(subst ;,-,a;b) ; @echo $<
      a-b:
    expect:
      stdout: |
        a-b

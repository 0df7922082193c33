section: 6.11
rule: A target-specific value reaches that target and what it needs, and nothing else.
cases:
  - name: debug-goal-changes-the-flags
    basis: observed
    makefile: |
      FLAGS = -Wall
      release: FLAGS += -O2
      debug: FLAGS += -g
      release debug: app
      app: a.o ; @echo link $(FLAGS)
      %.o: %.c ; @echo compile $(FLAGS)
    files: {a.c: ""}
    steps:
      - args: [debug]
        expect: {stdout: "compile -Wall -g\nlink -Wall -g\n"}
      - args: [app]
        expect: {stdout: "compile -Wall\nlink -Wall\n"}
  - name: filter-a-flag-out-for-one-file
    cites: [6.11/5, 6.11/10, 6.2.2/12, 8.2/36, 10.5.3/12, 9.2/9, 10.5.1/8]
    makefile: |
      FLAGS = -Wall -Werror
      old.o: FLAGS := $(filter-out -Werror,$(FLAGS))
      %.o: ; @echo $@ $(FLAGS)
    args: [old.o, new.o]
    expect:
      stdout: |
        old.o -Wall
        new.o -Wall -Werror
  - name: shell-for-one-target
    cites: [6.11/5, 6.11/15, 5.3.2/1, 5.3.2/3, 10.5.3/12, 9.2/9, 4.3/2, 5.2/4]
    makefile: |
      one: SHELL = ./own
      one: .SHELLFLAGS = -x
      one: dep
      one dep two: ; @echo $@
    files:
      own:
        mode: 755
        text: |
          #!/bin/sh
          echo "own $1 $2"
    args: [one, two]
    expect:
      stdout: |
        own -x echo dep
        own -x echo one
        two
  - name: path-for-one-target
    cites: [6.11/5, 6.11/7, 5.7.2/3, 5.7.2/16, 9.2/9, 6.2.2/4, 6.10/2, 6.11/10]
    makefile: |
      one: export PATH := a:$(PATH)
      two: export PATH := b:$(PATH)
      one two: ; @tool
    files:
      a/tool: {mode: 755, text: "#!/bin/sh\necho from a\n"}
      b/tool: {mode: 755, text: "#!/bin/sh\necho from b\n"}
    args: [one, two]
    expect:
      stdout: |
        from a
        from b
  - name: exported-value-is-expanded-for-each-target
    cites: [5.7.2/31, 6.2.1/3, 6.11/5, 10.5.3/12, 5.7.2/16, 9.2/9]
    makefile: |
      export LOG = $@.$(kind)
      kind = txt
      one: kind = xml
      one two: ; @echo "$$LOG"
    args: [one, two]
    expect:
      stdout: |
        one.xml
        two.txt
  - name: name-depends-on-an-earlier-value
    cites: [6.11/10, 6.5/9, 6.11/4, 6.5/12]
    makefile: |
      all: kind = debug
      all: $(kind)_flags = -g
      all: ; @echo '[$(debug_flags)] [$(_flags)]'
    expect:
      stdout: |
        [-g] []
  - name: value-uses-the-prerequisites
    cites: [6.11/9, 6.2.1/3, 10.5.3/18, 10.5.3/26, 8.2/32, 6.3.1/2, 6.11/4]
    makefile: |
      app: objects = $(filter %.o,$^)
      app: script = $(<:.o=.ld)
      app: a.o notes ; @echo $(objects) $(script)
    files: {a.o: "", notes: ""}
    expect:
      stdout: |
        a.o a.ld
  - name: target-has-a-leading-dot-slash
    basis: observed
    rule: A target-specific value holds whether or not the name is written with a leading `./`.
    makefile: |
      out = .
      $(out)/a: v = one
      b: v = two
      $(out)/%.x: v = three
      a ./b c.x: ; @echo '$@ [$(v)]'
    args: [a, b, c.x]
    expect:
      stdout: |
        a [one]
        b [two]
        c.x [three]
  - name: targets-from-a-wildcard
    cites: [6.11/8, 4.4/13, 10.5.3/12, 9.2/9, 6.5/12, 4.9/3]
    makefile: |
      .PHONY: a.t b.u
      *.t: v = set
      a.t b.u: ; @echo '$@ [$(v)]'
    files: {a.t: ""}
    args: [a.t, b.u]
    expect:
      stdout: |
        a.t [set]
        b.u []
  - name: double-colon-prerequisites-inherit
    cites: [6.11/15, 4.13/11, 10.5.3/12, 4.3/2, 4.13/10]
    makefile: |
      all: v = set
      all:: one ; @:
      all:: two ; @:
      one two: ; @echo '$@ [$(v)]'
    expect:
      stdout: |
        one [set]
        two [set]
  - name: parent-value-chooses-deferred-prerequisites
    note: '6.11 gives these values the scope of automatic variables, which 3.9 extends to the second expansion. Real makefiles rely on it.'
    since: 4.4
    basis: observed
    rule: The second expansion of a prerequisite's list sees the values of its parent.
    makefile: |
      .SECONDEXPANSION:
      debug: kind = debug
      debug: app
      app: $$(kind).cfg ; @echo '$@ from $^'
      %.cfg: ;
    expect:
      stdout: |
        app from debug.cfg
  - name: remade-makefile-does-not-inherit-from-the-goal
    cites: [6.11/5, 3.5/3, 3.5/6, 10.5.3/12, 3.3/1, 3.3/22, 6.5/12]
    makefile: |
      all: v = goal
      all: gen.mk ; @echo '$(made) [$(v)]'
      include gen.mk
      gen.mk: ; @echo 'made = <$(v)>' >$@
    expect:
      stdout: |
        <> [goal]
    writes: [gen.mk]
  - name: sub-make-does-not-inherit
    cites: [6.10/10, 5.7.2/5, 6.11/5, 9.5/1, 9.2/8, 5.7.1/2, 6.5/12]
    makefile: |
      top: v = own
      top: ; @$(MAKE) -s low passed=$(v)
      low: ; @echo '[$(v)] [$(passed)]'
    expect:
      stdout: |
        [] [own]
  - name: override-does-not-spread-to-the-next-line
    cites: [6.11/7, 6.11/13, 6.11/15, 6.10/10, 6.7/2, 6.13/7, 5.7.2/16, 4.3/2, 6.11/14]
    rule: The modifiers of one assignment do not apply to the next.
    makefile: |
      all: override private export a = own
      all: b = own
      all: c = own
      all: low
      low: ; @echo '$(a) $(b) $(c)' "[$$c]"
    args: [a=arg, b=arg]
    expect:
      stdout: |
        arg arg own []

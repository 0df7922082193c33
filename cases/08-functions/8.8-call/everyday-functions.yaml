section: 8.8
rule: Functions written with `call` can nest, recurse and build on the built-in ones.
cases:
  - name: first-match-on-a-path
    cites: [8.8/19, 8.8/20, 8.2/56, 8.2/2, 8.3/39, 8.6/6, 8.6/9, 8.8/4, 8.8/8, 4.4.3/5]
    makefile: |
      dirs = one:two:three
      locate = $(firstword $(foreach d,$(subst :, ,$(dirs)),$(wildcard $d/$1)))
      all: ; @echo '[$(call locate,tool)] [$(call locate,none)]'
    files: {two/tool: "", three/tool: ""}
    expect:
      stdout: |
        [two/tool] []
  - name: walks-a-directory-tree
    cites: [8.8/21, 8.8/22, 8.6/17, 4.4.3/7, 8.2/32, 8.3/39, 8.8/4, 8.8/8, 8.6/6, 8.6/9, 8.2/33, 4.4.3/5]
    makefile: |
      walk = $(foreach e,$(wildcard $1/*),$(call walk,$e,$2) $(filter $2,$e))
      all: ; @echo $(call walk,src,%.c)
    files: {src/a.c: "", src/d/b.c: "", src/d/c.h: "", src/e.c: ""}
    expect:
      stdout: |
        src/a.c src/d/b.c src/e.c
  - name: removes-repeats-in-order
    cites: [8.8/21, 8.8/22, 8.4/11, 8.2/36, 8.2/43, 8.8/4, 8.8/8, 8.4/8, 8.4/10]
    makefile: |
      once = $(if $1,$(word 1,$1) $(call once,$(filter-out $(word 1,$1),$1)))
      all: ; @echo $(call once,c a c b a)
    expect:
      stdout: |
        c a b
  - name: parameter-after-a-call-with-more
    cites: [8.8/4, 8.8/22, 6.5/12, 8.8/8]
    makefile: |
      three = $1$2$3
      one = $(call three,x,y,z)<$1|$2>
      all: ; @echo '$(call one,a) $(call one,b,c)'
    expect:
      stdout: |
        xyz<a|> xyz<b|c>
  - name: optional-parameter-three-calls-deep
    basis: observed
    rule: A parameter that a call omits is empty, whichever of the calls around it has one.
    makefile: |
      low = <$1|$(or $2,default)|$3>
      mid = $(call low,$1)$(call low,$1,$2)
      top = $(call mid,$1,$2)$3
      all: ; @echo '$(call top,a,b,c)'
    expect:
      stdout: |
        <a|default|><a|b|>c
  - name: substitution-reference-on-a-parameter
    cites: [8.8/4, 6.3.1/2, 6.3.2/18, 6.3.1/8, 6.3.1/9, 6.3.2/20, 8.2/7, 8.8/8]
    makefile: |
      app_src = a.c b.c
      objects = $($1_src:%.c=$2/%.o) $(1:app=lib).a
      all: ; @echo $(call objects,app,out)
    expect:
      stdout: |
        out/a.o out/b.o lib.a
  - name: ifdef-on-a-parameter
    cites: [8.8/4, 8.10/2, 7.2/20, 6.6/3, 6.8/4, 6.6/6, 7.2/21, 8.10/4, 8.8/8]
    makefile: |
      define text
      ifdef 2
      r += $1-with-$2
      else
      r += $1-alone
      endif
      endef
      add = $(eval $(text))
      $(call add,a,b)
      $(call add,c)
      all: ; @echo $(r)
    expect:
      stdout: |
        a-with-b c-alone
  - name: name-begins-like-a-built-in
    cites: [8.8/8, 8.8/13, 8.8/4]
    makefile: |
      sort-of = <$1>
      file_list = [$1]
      all: ; @echo '$(call sort-of,b a) $(call file_list,x)'
    expect:
      stdout: |
        <b a> [x]
  - name: message-functions-by-name
    cites: [8.8/13, 8.13/3, 8.13/12, 9.5/1, 8.8/12, 8.13/14, 9/7]
    makefile: |
      $(call $(level),look here)
      all: ; @echo ran
    steps:
      - args: [level=info]
        expect:
          stdout: |
            look here
            ran
      - args: [level=error]
        expect:
          stderr: |
            Makefile:1: *** look here.  Stop.
          stderr_has: [look here]
          status: 2
  - name: body-runs-over-several-lines
    basis: observed
    rule: In a function written with `define`, a newline counts as a blank after a function's name and around a condition.
    makefile: |
      define pick
      $(foreach
        w,$(if
          $1
        ,$1,none),<$w>)
      endef
      all: ; @echo '$(call pick,a b) $(call pick,)'
    expect:
      stdout: |
        <a> <b> <none>

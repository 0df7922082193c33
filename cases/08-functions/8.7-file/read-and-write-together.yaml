section: 8.7
rule: A file that `file` writes or reads is an ordinary file to the rest of make.
cases:
  - name: empty-file-after-a-newline
    cites: [8.7/6, 8/3, 8.2/2, 6.8/4, 6.8/9, 6.2.2/4]
    rule: Reading an empty file leaves the text before the call alone, even if that ends in a newline.
    makefile: |
      define nl


      endef
      v := a$(nl)$(file <empty)b
      all: ; @echo '$(subst $(nl),N,$(v))'
    files: {empty: ""}
    expect:
      stdout: |
        aNb
  - name: large-file-loses-its-final-newline
    cites: [8.7/6, 8.7/15, 8.6/6, 8.6/9, 7.2/12, 8.7/3, 8.7/5, 6.2.2/4]
    makefile: |
      ten := 0 1 2 3 4 5 6 7 8 9
      text := $(foreach a,$(ten),$(foreach b,$(ten),$(foreach c,$(ten),$(ten))))
      $(file >big,$(text))
      ifeq (<$(file <big)>,<$(text)>)
      r = same
      endif
      all: ; @echo '[$(r)]'
    expect:
      stdout: |
        [same]
    writes: [big]
  - name: rewritten-from-its-own-contents
    cites: [8.7/2, 8.7/6, 8.7/9, 8.2/39, 8.7/5, 8.7/15]
    makefile: |
      all: ; @echo 'done$(file >list,$(sort $(file <list)))'
    files:
      list: |
        b
        a
    expect:
      stdout: |
        done
      files:
        list: |
          a b
  - name: wildcard-sees-the-new-file
    cites: [8.7/3, 8.3/39, 6.2.2/4, 8.7/5, 4.4.3/5]
    since: 4.4
    makefile: |
      before := $(wildcard *.txt)
      $(file >a.txt,x)
      after := $(wildcard *.txt)
      all: ; @echo '[$(before)] [$(after)]'
    expect:
      stdout: |
        [] [a.txt]
    writes: [a.txt]
  - name: record-of-flags-forces-a-rebuild
    cites: [8.7/2, 8.7/6, 8.7/7, 7.2/18, 10.5.3/12, 9.5/1, 8.7/3, 8.7/5, 8.7/15, 4.2/15]
    makefile: |
      ifneq ($(file <flags),$(FLAGS))
      $(file >flags,$(FLAGS))
      endif
      out: flags ; @echo 'built with $(FLAGS)'; touch $@
    steps:
      - args: [FLAGS=-g]
        expect: {stdout: "built with -g\n"}
        writes: [flags, out]
      - args: [FLAGS=-g]
        expect: {stdout: "make: 'out' is up to date.\n"}
      - args: [FLAGS=-O]
        expect: {stdout: "built with -O\n"}
        writes: [flags, out]
  - name: only-line-of-a-recipe
    cites: [8.7/2, 8.7/5, 5.1.2/2, 10.5.3/12, 10.5.3/18, 8.7/15, 4.2/15, 4.3/2, 4.3/4]
    rule: A recipe that only calls `file` makes its target, and what depends on that is remade.
    makefile: |
      out: list ; @cat list
      list: in ; $(file >$@,from $<)
    files:
      list: {age: 30}
      out: {age: 20}
      in: {age: 10}
    expect:
      stdout: |
        from in
    writes: [list]
  - name: remakes-an-included-makefile
    cites: [8.7/3, 3.5/5, 3.5/6, 10.5.3/12, 3.3/22, 8.7/5, 8.7/14]
    since: 4.4
    makefile: |
      all: ; @echo '[$(v)]'
      include gen.mk
      gen.mk: ; $(file >$@,v = made)
    expect:
      stdout: |
        [made]
    writes: [gen.mk]

section: 5.4.2
rule: In `target` mode all that a recipe prints is held back and shown in one piece when the recipe ends.
since: 4.0
cases:
  - name: echoed-lines-are-held-too
    basis: observed
    makefile: |
      all: a release
      a:
      	echo a1
      	@echo >p; read x <q
      	echo a2
      b:
      	@read x <p
      	echo b
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, -Otarget]
    expect:
      stdout: |
        echo b
        b
        echo a1
        a1
        echo a2
        a2
  - name: standard-error-is-held-apart
    basis: observed
    makefile: |
      all: a release
      a:
      	@echo a out; echo a err >&2; echo >p; read x <q
      b:
      	@read x <p; echo b out; echo b err >&2
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, -O]
    expect:
      stdout: |
        b out
        a out
      stderr: |
        b err
        a err
      exact: [stderr]
  - name: merged-streams-keep-their-order
    basis: observed
    makefile: |
      all:
      	@$(MAKE) -j2 -O inner >log 2>&1
      inner:
      	@echo one; echo two >&2; echo three
    args: [-s]
    expect:
      files: {log: "one\ntwo\nthree\n"}
  - name: failed-recipe-is-shown
    cites: [5.4.2/4, 5.4.2/12, 5.4.2/13, 5.5/3, 9/7, 9/8]
    makefile: |
      all:
      	@echo before
      	@echo reason; exit 37
    args: [-j2, -O]
    expect:
      stdout: |
        before
        reason
      stderr: |
        make: *** [Makefile:3: all] Error 37
      status: 2
  - name: info-is-held-with-its-recipe
    basis: observed
    makefile: |
      all: a release
      a:
      	@echo >p; read x <q$(info from a)
      b:
      	@read x <p; echo b
      release: b
      	@echo >q
    files:
      p: {fifo: true}
      q: {fifo: true}
    args: [-j2, -O]
    expect:
      stdout: |
        b
        from a
  - name: no-newline-is-added
    cites: [5.4.2/4, 5.4.2/12, 5.4.2/13, 4.3/2]
    makefile: |
      all: a
      	@echo b
      a:
      	@printf a
    args: [-j2, -O]
    expect:
      stdout: |
        ab
  - name: more-than-a-pipe-holds
    cites: [5.4.2/3, 5.4.2/4, 5.7.1/2, 9.2/8]
    makefile: |
      all:
      	@$(MAKE) -j2 -O inner >log
      	@test `wc -l <log` -eq 4000 && echo complete
      inner:
      	@n=0; while test $$n -lt 4000; do n=$$((n + 1)); printf '%040d\n' $$n; done
    args: [-s]
    expect:
      stdout: |
        complete
    writes: [log]
  - name: same-build-in-every-mode
    cites: [5.4.2/8, 5.4.2/16, 10.5.3/12, 4.3/2]
    rule: The mode of `-O` does not change what is built.
    makefile: |
      all: a b
      	@cat a b; rm a b
      a b:
      	@echo $@ >$@
    steps:
      - args: [-j2, -Onone]
        expect: {stdout: "a\nb\n"}
      - args: [-j2, -Oline]
        expect: {stdout: "a\nb\n"}
      - args: [-j2, -Otarget]
        expect: {stdout: "a\nb\n"}
      - args: [-j2, -Orecurse]
        expect: {stdout: "a\nb\n"}

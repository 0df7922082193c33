section: P.11.4
rule: A prerequisite of `.PHONY` is out of date until its commands have run, whatever file exists.
cases:
  - name: file-of-that-name
    makefile: |
      .POSIX:
      .PHONY: clean
      clean:
      	@echo ran
    files:
      clean: ""
    expect:
      stdout: |
        ran

  - name: newer-than-its-prerequisite
    makefile: |
      .POSIX:
      out: in
      	@echo ran
      .PHONY: out
    files:
      out: {age: 10}
      in: {age: 20}
    expect:
      stdout: |
        ran

  - name: runs-once
    makefile: |
      .POSIX:
      .PHONY: step
      all: a b
      a b: step
      	@echo $@
      step:
      	@echo step
    expect:
      stdout: |
        step
        a
        b

  - name: occurrences-add-up
    makefile: |
      .POSIX:
      .PHONY: a b
      all: a b c d
      a b c d:
      	@echo $@
      .PHONY: c
    files:
      a: ""
      b: ""
      c: ""
      d: ""
    expect:
      stdout: |
        a
        b
        c

  - name: bare-line-is-ignored
    makefile: |
      .POSIX:
      .PHONY: a
      .PHONY:
      all: a b
      a b:
      	@echo $@
    files:
      a: ""
      b: ""
    expect:
      stdout: |
        a

  - name: its-prerequisites-are-not-phony
    makefile: |
      .POSIX:
      .PHONY: all
      all: part
      	@echo all
      part:
      	@echo part
    files:
      part: ""
    expect:
      stdout: |
        all

  - name: does-not-choose-the-default-target
    makefile: |
      .POSIX:
      .PHONY: second
      first second:
      	@echo $@
    expect:
      stdout: |
        first

  - name: option-t-does-not-touch-it
    makefile: |
      .POSIX:
      .PHONY: all old
      all: out old
      	echo all
      out old:
      	echo made >$@
    files:
      old: {text: kept, age: 10}
    args: [-s, -t]
    expect:
      files: {out: "", old: kept}
      absent: [all]

  - name: option-q-finds-it-out-of-date
    makefile: |
      .POSIX:
      .PHONY: a
      a b:
      	@echo $@
    files:
      a: ""
      b: ""
    steps:
      - args: [-q, b]
        expect:
          stdout: |
            {{lines}}
      - args: [-q, a]
        expect:
          stdout: |
            {{lines}}
          status: 1
          exact: [status]

  - name: signal-does-not-remove-it
    makefile: |
      .POSIX:
      HOLD = : >ready; read line <hold
      .PHONY: out
      out:
      	@echo half >$@; $(HOLD)
    files:
      hold: {fifo: true}
    steps:
      - args: ["HOLD=:"]
        expect:
          files: {out: "half\n"}
      - remove: [out]
        signal: {name: SIGTERM, when: ready}
        expect:
          stderr: |
            {{lines}}
          status: SIGTERM
          files: {out: "half\n"}
          exact: [status]

section: 5.5
rule: A failure keeps everything that depends on the failed target from being made.
cases:
  - name: keep-going-with-a-failed-order-only-prerequisite
    cites: [5.5/18, 9.8/56, 4.3/5, 4.3/7, 9/8, 4.3/2, 5.5/16]
    makefile: |
      all: user other
      user: | bad
      	@echo never
      bad:
      	@exit 3
      other:
      	@echo other
    args: [-k]
    expect:
      stdout: |
        other
      stderr: |
        make: *** [Makefile:5: bad] Error 3
        make: Target 'all' not remade because of errors.
      status: 2
  - name: keep-going-with-an-old-copy-of-the-failed-target
    cites: [5.5/15, 5.5/16, 5.5/18, 9/8, 4.2/15, 4.3/2]
    makefile: |
      all: user other
      user: bad
      	@echo never
      bad: src
      	@exit 3
      other:
      	@echo other
    files: {bad: {age: 60}, src: {age: 30}}
    args: [-k]
    expect:
      stdout: |
        other
      stderr: |
        make: *** [Makefile:5: bad] Error 3
        make: Target 'all' not remade because of errors.
      status: 2
  - name: later-goal-that-needs-the-failed-one
    cites: [5.5/16, 5.5/18, 6.11/17, 9.2/9, 9/8, 4.3/2]
    makefile: |
      bad:
      	@echo trying; exit 3
      user: bad
      	@echo never
      other:
      	@echo other
    args: [-k, bad, user, other]
    expect:
      stdout: |
        trying
        other
      stderr: |
        make: *** [Makefile:2: bad] Error 3
        make: Target 'user' not remade because of errors.
      status: 2
  - name: failure-removes-the-intermediate-file
    cites: [10.4/16, 10.4/17, 5.5/17, 10.5.3/12, 10.4/6, 10.4/7, 9.2/8, 9/8, 4.3/2, 10.5.1/10]
    rule: An intermediate file is removed although the recipe that needed it failed.
    makefile: |
      %.out: %.mid
      	@exit 3
      %.mid: %.src
      	@touch $@
    files: {n.src: ""}
    args: [n.out]
    expect:
      stdout: |
        rm {{any}}n.mid
      stderr: |
        make: *** [Makefile:2: n.out] Error 3
      status: 2
      absent: [n.mid]
  - name: delete-on-error-after-a-redirection
    cites: [4.9/27, 5.5/27, 5.5/28, 10.5.3/12, 10.5.3/18, 9.5/1, 5.5/3, 9.2/8, 9/7, 9/8, 4.3/2, 10.5.1/10]
    rule: '`.DELETE_ON_ERROR` deletes the empty file that a redirection left when its command failed, so the next run tries again.'
    makefile: |
      .DELETE_ON_ERROR:
      out/%.txt: %.in
      	@$(tool) $< >$@
    files: {a.in: "data\n", out: {dir: true}}
    steps:
      - args: [out/a.txt, tool=false]
        expect:
          stderr: |
            make: *** [Makefile:3: out/a.txt] Error 1
            make: *** Deleting file 'out/a.txt'
          status: 2
          absent: [out/a.txt]
      - args: [out/a.txt, tool=cat]
        expect:
          files: {out/a.txt: "data\n"}
  - name: delete-on-error-spares-the-file-found-by-search
    cites: [4.9/27, 5.6/2, 10.5.3/12, 5.5/3, 4.5.1/3, 4.5.3/10, 9/7, 9/8, 4.2/15]
    rule: '`.DELETE_ON_ERROR` deletes the file that the recipe wrote, and not the old one that directory search found.'
    makefile: |
      .DELETE_ON_ERROR:
      VPATH = old
      out: in
      	@echo start; touch $@; exit 3
    files: {old/out: {age: 60, text: "old\n"}, in: {age: 30}}
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:4: out] Error 3
        make: *** Deleting file 'out'
      status: 2
      files: {old/out: "old\n"}
      absent: [out]
  - name: delete-on-error-spares-an-unchanged-grouped-target
    cites: [4.9/27, 5.6/2, 4.10/19, 5.5/3, 4.10/18, 9/7, 9/8, 4.2/15]
    rule: '`.DELETE_ON_ERROR` leaves a target of the group that the failed recipe did not change.'
    makefile: |
      .DELETE_ON_ERROR:
      a b &: in
      	@echo start; touch a; exit 3
    erratum: unchanged-grouped-target-deleted
    note: The manual deletes a target only if it has changed. GNU make also deletes a target of the group that it had not looked at before the recipe ran.
    files: {b: {age: 60, text: "old\n"}, in: {age: 30}}
    expect:
      stdout: |
        start
      stderr: |
        make: *** [Makefile:3: a] Error 3
        make: *** Deleting file 'a'
      status: 2
      files: {b: "old\n"}
      absent: [a]
    gnu:
      stderr: |
        make: *** [Makefile:3: a] Error 3
        make: *** Deleting file 'a'
        make: *** [a] Deleting file 'b'
      files: {}
      absent: [a, b]

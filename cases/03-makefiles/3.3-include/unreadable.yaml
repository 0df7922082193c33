section: 3.3
rule: An included file that cannot be read is treated like one that is missing.
cases:
  - name: remade-and-read
    basis: observed
    note: A generated makefile can be left unreadable by an earlier build under another user, and remaking it is how that build recovers.
    since: 4.3
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
      a.mk: ; @rm -f $@; echo v=new >$@
    files:
      a.mk:
        text: |
          v=old
        mode: "000"
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [new]
    writes: [a.mk]
  - name: optional-remade-and-read
    basis: observed
    note: A generated makefile can be left unreadable by an earlier build under another user, and remaking it is how that build recovers.
    since: 4.3
    makefile: |
      -include a.mk
      all: ; @echo '[$(v)]'
      a.mk: ; @rm -f $@; echo v=new >$@
    files:
      a.mk:
        text: |
          v=old
        mode: "000"
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [new]
    writes: [a.mk]
  - name: out-of-date-remade-and-read
    basis: observed
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
      a.mk: a.in ; @rm -f $@; echo v=new >$@
    files:
      a.mk:
        text: |
          v=old
        mode: "000"
        age: 100
      a.in: ""
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [new]
    writes: [a.mk]
  - name: remade-by-a-pattern-rule
    basis: observed
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
      %.mk: %.in ; @rm -f $@; echo v=new >$@
    files:
      a.mk:
        text: |
          v=old
        mode: "000"
        age: 100
      a.in: ""
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [new]
    writes: [a.mk]
  - name: two-remade-in-parallel
    basis: quirk
    note: GNU make remakes an unreadable makefile although it is up to date, and a make that treats it as unusable breaks no build.
    since: 4.3
    makefile: |
      include a.mk b.mk
      all: ; @echo '[$(v)]'
      a.mk b.mk: ; @rm -f $@; echo v+=$@ >$@
    files: {a.mk: {mode: "000"}, b.mk: {mode: "000"}}
    args: [-j2]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [a.mk b.mk]
    writes: [a.mk, b.mk]
  - name: remade-under-dry-run
    basis: quirk
    note: GNU make remakes an unreadable makefile although it is up to date, and a make that treats it as unusable breaks no build.
    since: 4.3
    makefile: |
      include a.mk
      all: ; echo $(v)
      a.mk: ; @rm -f $@; echo v=new >$@
    files:
      a.mk:
        text: |
          v=old
        mode: "000"
    args: [-n]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        echo new
    writes: [a.mk]
  - name: without-a-rule-is-an-error
    basis: observed
    since: 4.3
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
    files:
      a.mk:
        text: |
          v=1
        mode: "000"
    steps:
      - inherit: {unprivileged: true}
        expect:
          stderr: |
            Makefile:1: a.mk: Permission denied
            make: *** No rule to make target 'a.mk'.  Stop.
          status: 2
          stderr_has: [a.mk]
      - files:
          a.mk: |
            v=1
        inherit: {unprivileged: true}
        expect:
          stdout: |
            [1]
  - name: recipe-fails
    basis: observed
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
      a.mk: a.in ; @echo tried; false
    files:
      a.mk:
        text: |
          v=1
        mode: "000"
        age: 100
      a.in: ""
    inherit: {unprivileged: true}
    expect:
      stdout: |
        tried
      stderr: |
        Makefile:1: a.mk: Permission denied
        make: *** [Makefile:3: a.mk] Error 1
      status: 2
      stderr_has: [a.mk]
  - name: optional-is-skipped
    basis: observed
    makefile: |
      -include a.mk b.mk
      all: ; @echo '[$(v)]'
    files:
      a.mk:
        text: |
          v+=a
        mode: "000"
      b.mk: |
        v+=b
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [b]
  - name: optional-in-a-locked-folder
    basis: observed
    makefile: |
      -include d/a.mk b.mk
      all: ; @echo '[$(v)]'
    files:
      d: {dir: true, mode: "000"}
      b.mk: |
        v+=b
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [b]
      stderr: |
        {{lines}}
  - name: include-directory-that-cannot-be-listed
    cites: [3.3/15, 3.3/16, 3.3/1]
    rule: An include directory is searched even if it cannot be listed.
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
    files:
      inc/a.mk: |
        v=1
      inc: {dir: true, mode: 111}
    args: [-I, inc]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [1]
  - name: unreadable-file-hides-the-search
    basis: quirk
    note: The manual does not say whether an unreadable file counts as found, and a make may as well search on.
    rule: The include directories are not searched for a file that is in the current directory but unreadable.
    since: 4.4.1
    makefile: |
      -include a.mk
      all: ; @echo '[$(v)]'
    files:
      a.mk:
        text: |
          v=here
        mode: "000"
      inc/a.mk: |
        v=inc
    args: [-I, inc]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        []
  - name: unreadable-in-an-include-directory
    basis: quirk
    note: The manual does not say whether an unreadable file counts as found, and a make may as well search on.
    rule: An unreadable file in one include directory is an error, although a later directory has the name too.
    since: 4.4.1
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
    files:
      one/a.mk:
        text: |
          v=one
        mode: "000"
      two/a.mk: |
        v=two
    steps:
      - args: [-I, one, -I, two]
        inherit: {unprivileged: true}
        expect:
          stderr: |
            Makefile:1: one/a.mk: Permission denied
            make: *** No rule to make target 'one/a.mk'.  Stop.
          status: 2
          stderr_has: [a.mk]
      - args: [-I, two, -I, one]
        inherit: {unprivileged: true}
        expect:
          stdout: |
            [two]
  - name: named-in-the-makefiles-variable
    basis: observed
    makefile: |
      all: ; @echo '[$(v)]'
    files:
      a.mk:
        text: |
          v+=a
        mode: "000"
      b.mk: |
        v+=b
    env: {MAKEFILES: "a.mk b.mk"}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [b]
  - name: not-in-the-makefile-list
    basis: observed
    makefile: |
      -include a.mk b.mk
      all: ; @echo $(MAKEFILE_LIST)
    files: {a.mk: {mode: "000"}, b.mk: ""}
    inherit: {unprivileged: true}
    expect:
      stdout: |
        Makefile b.mk
  - name: rule-in-a-later-include
    basis: quirk
    note: GNU make remakes an unreadable makefile although it is up to date, and a make that treats it as unusable breaks no build.
    since: 4.3
    makefile: |
      include a.mk rules.mk
      all: ; @echo '[$(v)]'
    files:
      a.mk:
        text: |
          v=old
        mode: "000"
      rules.mk: |
        a.mk: ; @rm -f $@; echo v=new >$@
    args: [all]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [new]
    writes: [a.mk]
  - name: remade-with-keep-going
    basis: quirk
    note: GNU make remakes an unreadable makefile although it is up to date, and a make that treats it as unusable breaks no build.
    since: 4.3
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
      a.mk: ; @rm -f $@; echo v=new >$@
    files:
      a.mk:
        text: |
          v=old
        mode: "000"
    args: [-k]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [new]
      exact: [stderr]
    writes: [a.mk]
  - name: optional-recipe-fails
    basis: observed
    makefile: |
      -include a.mk
      all: ; @echo '[$(v)]'
      a.mk: a.in ; @echo tried; false
    files:
      a.mk:
        text: |
          v=1
        mode: "000"
        age: 100
      a.in: ""
    inherit: {unprivileged: true}
    expect:
      stdout: |
        tried
        []
  - name: optional-then-required
    basis: observed
    since: 4.3
    makefile: |
      -include a.mk
      include a.mk
      all: ; @echo '[$(v)]'
    files:
      a.mk:
        text: |
          v=1
        mode: "000"
    steps:
      - inherit: {unprivileged: true}
        expect:
          stderr: |
            Makefile:1: a.mk: Permission denied
            make: *** No rule to make target 'a.mk'.  Stop.
          status: 2
          stderr_has: [a.mk]
      - files:
          a.mk: |
            v=1
        inherit: {unprivileged: true}
        expect:
          stdout: |
            [1]
  - name: made-readable-while-reading
    basis: quirk
    note: No real makefile changes the permissions of a file between two lines that include it.
    rule: A file that could not be read at one `include` is read at a later one.
    since: 4.4.1
    makefile: |
      -include a.mk
      $(shell chmod 644 a.mk)
      include a.mk
      all: ; @echo '[$(v)]'
    files:
      a.mk:
        text: |
          v+=x
        mode: "000"
    inherit: {unprivileged: true}
    expect:
      stdout: |
        [x]
    writes: [a.mk]
  - name: a-folder-is-an-error
    basis: quirk
    note: The manual does not say what including a directory does, and no working makefile depends on its being refused.
    rule: Including a folder is an error.
    makefile: |
      include a.mk
      all: ; @echo '[$(v)]'
    files: {a.mk: {dir: true}}
    steps:
      - expect:
          stderr: |
            make: *** a.mk: Is a directory.  Stop.
          status: 2
          stderr_has: [a.mk]
      - files:
          a.mk: |
            v=1
        expect:
          stdout: |
            [1]
  - name: optional-under-a-plain-file
    rule: "`-include` ignores a name whose folder is a plain file."
    cites: [3.3/24, 3.3/25]
    makefile: |
      -include plain/a.mk b.mk
      all: ; @echo '[$(v)]'
    files:
      plain: ""
      b.mk: |
        v=b
    expect:
      stdout: |
        [b]
  - name: optional-link-loop
    basis: quirk
    note: A link to itself is a damaged tree, and another make may as well stop.
    makefile: |
      -include a.mk b.mk
      all: ; @echo '[$(v)]'
    files:
      a.mk: {symlink: a.mk}
      b.mk: |
        v=b
    expect:
      stdout: |
        [b]
      stderr: |
        {{lines}}

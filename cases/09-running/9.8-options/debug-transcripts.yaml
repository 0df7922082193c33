section: 9.8
rule: "`--debug` gives a full account of each decision, indented by its depth."
basis: quirk
cases:
  - name: basic
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      all: new old force log
      	@:
      new: src
      	@:
      old: src
      force:
      log::
      	@:
    files: {all: {age: 40}, new: {age: 50}, old: {age: 10}, src: {age: 30}, log: {age: 10}}
    args: [-r, --debug=b]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Updating makefiles....
        Updating goal targets....
          Prerequisite 'src' is newer than target 'new'.
         Must remake target 'new'.
         Successfully remade target file 'new'.
          File 'force' does not exist.
         Must remake target 'force'.
         Successfully remade target file 'force'.
         Target 'log' is double-colon and has no prerequisites.
         Must remake target 'log'.
         Successfully remade target file 'log'.
         Prerequisite 'old' is newer than target 'all'.
         Prerequisite 'force' of target 'all' does not exist.
         Prerequisite 'log' is newer than target 'all'.
        Must remake target 'all'.
        Successfully remade target file 'all'.
  - name: verbose-shared-prerequisite
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      all: a b | tool
      	@:
      a b: src
      tool:
    files: {all: {age: 20}, a: {age: 50}, b: {age: 10}, src: {age: 30}, tool: {age: 5}}
    args: [-r, --debug=v, all, src]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Reading makefile 'Makefile'...
        Updating makefiles....
        Updating goal targets....
        Considering target file 'all'.
         Considering target file 'a'.
          Considering target file 'src'.
          Finished prerequisites of target file 'src'.
          No need to remake target 'src'.
         Finished prerequisites of target file 'a'.
          Prerequisite 'src' is newer than target 'a'.
         No recipe for 'a' and no prerequisites actually changed.
         No need to remake target 'a'.
         Considering target file 'b'.
          Pruning file 'src'.
         Finished prerequisites of target file 'b'.
          Prerequisite 'src' is older than target 'b'.
         No recipe for 'b' and no prerequisites actually changed.
         No need to remake target 'b'.
         Considering target file 'tool'.
         Finished prerequisites of target file 'tool'.
         No recipe for 'tool' and no prerequisites actually changed.
         No need to remake target 'tool'.
        Finished prerequisites of target file 'all'.
         Prerequisite 'a' is older than target 'all'.
         Prerequisite 'b' is newer than target 'all'.
         Prerequisite 'tool' is order-only for target 'all'.
        Must remake target 'all'.
        Successfully remade target file 'all'.
        Pruning file 'src'.
        make: Nothing to be done for 'src'.
  - name: verbose-failure
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      all: bad
      bad:
      	@exit 3
    args: [-rk, --debug=v, all, bad]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Reading makefile 'Makefile'...
        Updating makefiles....
        Updating goal targets....
        Considering target file 'all'.
         File 'all' does not exist.
         Considering target file 'bad'.
          File 'bad' does not exist.
         Finished prerequisites of target file 'bad'.
         Must remake target 'bad'.
         Failed to remake target file 'bad'.
        Finished prerequisites of target file 'all'.
        Giving up on target file 'all'.
        Pruning file 'bad'.
      stderr: |
        make: *** [Makefile:3: bad] Error 3
        make: Target 'all' not remade because of errors.
      status: 2
  - name: verbose-always-make
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      out: src
      	@:
    files: {out: {age: 10}, src: {age: 30}}
    args: [-rB, --debug=v]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Reading makefile 'Makefile'...
        Updating makefiles....
        Updating goal targets....
        Considering target file 'out'.
         Considering target file 'src'.
         Finished prerequisites of target file 'src'.
         No need to remake target 'src'.
        Finished prerequisites of target file 'out'.
         Prerequisite 'src' is older than target 'out'.
        Making 'out' due to always-make flag.
        Must remake target 'out'.
        Successfully remade target file 'out'.
  - name: verbose-question
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.2
    makefile: |
      out:
      	@:
    args: [-rq, --debug=b]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Updating makefiles....
        Updating goal targets....
         File 'out' does not exist.
        Must remake target 'out'.
        Target file 'out' needs to be remade under -q.
      status: 1
  - name: verbose-directory-search
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      VPATH = d
      all: fresh stale
      fresh stale: src
      	@:
    files: {d/fresh: {age: 10}, d/stale: {age: 50}, src: {age: 30}}
    args: [-r, --debug=v]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Reading makefile 'Makefile'...
        Updating makefiles....
        Updating goal targets....
        Considering target file 'all'.
         File 'all' does not exist.
         Considering target file 'fresh'.
          Considering target file 'src'.
          Finished prerequisites of target file 'src'.
          No need to remake target 'src'.
         Finished prerequisites of target file 'fresh'.
          Prerequisite 'src' is older than target 'fresh'.
         No need to remake target 'fresh'; using VPATH name 'd/fresh'.
         Considering target file 'stale'.
          Pruning file 'src'.
         Finished prerequisites of target file 'stale'.
          Prerequisite 'src' is newer than target 'stale'.
         Must remake target 'stale'.
          Ignoring VPATH name 'd/stale'.
         Successfully remade target file 'stale'.
        Finished prerequisites of target file 'all'.
        Must remake target 'all'.
        Successfully remade target file 'all'.
  - name: verbose-group
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      a b &:
      	@:
    files: {a: {age: 10}}
    args: [-r, --debug=v]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Reading makefile 'Makefile'...
        Updating makefiles....
        Updating goal targets....
        Considering target file 'a'.
         Grouped target peer 'b' of file 'a' does not exist.
        Finished prerequisites of target file 'a'.
        Must remake target 'a'.
        Successfully remade target file 'a'.
  - name: verbose-parallel
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      all: a
      a:
      	@read x <p
      last:
      	@echo >p
    files: {p: {fifo: true}}
    args: [-r, -j2, --debug=v, all, a, last]
    expect:
      stdout: |
        {{lines}}
         Recipe of 'a' is being run.
        The prerequisites of 'all' are being made.
        {{lines}}
  - name: verbose-makefiles
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      include one.mk
      -include two.mk
      all:
      .PHONY: one.mk
    files: {one.mk: "", first.mk: ""}
    args: [-r, --debug=v]
    env: {MAKEFILES: first.mk}
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Reading makefile 'first.mk' (no default goal) (search path) (don't care)...
        Reading makefile 'Makefile'...
        Reading makefile 'one.mk' (search path) (no ~ expansion)...
        Reading makefile 'two.mk' (search path) (don't care) (no ~ expansion)...
        Updating makefiles....
        Makefile 'one.mk' might loop; not remaking it.
        Updating goal targets....
        Considering target file 'all'.
         File 'all' does not exist.
        Finished prerequisites of target file 'all'.
        Must remake target 'all'.
        Successfully remade target file 'all'.
        make: Nothing to be done for 'all'.
  - name: restart-and-removal
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.2
    makefile: |
      all: n.z
      -include part
      part:
      	@touch $@
      %.z: %.y
      	@:
      %.y:
      	@touch $@
    args: [-r, --debug=b]
    expect:
      stdout: |
        {{lines}}
        Re-executing[1]: {{make}} -r --debug=b
        {{lines}}
        Removing intermediate files...
        rm n.y
        {{lines}}
    writes: [part]
  - name: implicit-chain
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      %.z: %.none
      	@:
      %.z: %.y extra
      	@:
      %.y: %.none
      	@:
      %.y: %.x
      	@:
      %.y2: %.x
      	@:
      extra:
    files: {n.x: ""}
    args: [-r, --debug=i, n.z]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Updating makefiles....
        Updating goal targets....
         File 'n.z' does not exist.
         Looking for an implicit rule for 'n.z'.
          Trying pattern rule '%.z: %.none' with stem 'n'.
          Trying implicit prerequisite 'n.none'.
          Not found 'n.none'.
          Trying pattern rule '%.z: %.y extra' with stem 'n'.
          Trying implicit prerequisite 'n.y'.
          Not found 'n.y'.
          Trying harder.
          Trying pattern rule '%.z: %.none' with stem 'n'.
          Trying implicit prerequisite 'n.none'.
          Looking for a rule with intermediate file 'n.none'.
           Avoiding implicit rule recursion for rule '%.z: %.none'.
          No implicit rule found for 'n.none'.
          Rejecting rule '%.z: %.none' due to impossible prerequisite 'n.none'.
          Trying pattern rule '%.z: %.y extra' with stem 'n'.
          Trying implicit prerequisite 'n.y'.
          Looking for a rule with intermediate file 'n.y'.
           Avoiding implicit rule recursion for rule '%.z: %.y extra'.
           Trying pattern rule '%.y: %.none' with stem 'n'.
           Rejecting rule '%.y: %.none' due to impossible implicit prerequisite 'n.none'.
           Trying pattern rule '%.y: %.x' with stem 'n'.
           Trying implicit prerequisite 'n.x'.
           Found 'n.x'.
          Found implicit rule '%.y: %.x' for 'n.y'.
          Trying rule prerequisite 'extra'.
          'extra' ought to exist.
         Found implicit rule '%.z: %.y extra' for 'n.z'.
           Looking for an implicit rule for 'n.x'.
           No implicit rule found for 'n.x'.
          File 'extra' does not exist.
          Looking for an implicit rule for 'extra'.
          No implicit rule found for 'extra'.
         Must remake target 'extra'.
         Successfully remade target file 'extra'.
          File 'n.y' does not exist.
         Must remake target 'n.y'.
         Successfully remade target file 'n.y'.
        Must remake target 'n.z'.
        Successfully remade target file 'n.z'.
  - name: implicit-compatibility
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      %.z: %.y
      	@:
      other: n.y
      .DEFAULT:
      	@:
    args: [-r, --debug=i, n.z]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Updating makefiles....
        Updating goal targets....
         File 'n.z' does not exist.
         Looking for an implicit rule for 'n.z'.
          Trying pattern rule '%.z: %.y' with stem 'n'.
          Trying implicit prerequisite 'n.y'.
          Prerequisite 'n.y' of rule '%.z: %.y' does not qualify as ought to exist.
          Not found 'n.y'.
          Trying harder.
          Trying pattern rule '%.z: %.y' with stem 'n'.
          Trying implicit prerequisite 'n.y'.
          Prerequisite 'n.y' of rule '%.z: %.y' does not qualify as ought to exist.
          Looking for a rule with explicit file 'n.y'.
           Avoiding implicit rule recursion for rule '%.z: %.y'.
          No implicit rule found for 'n.y'.
          Rejecting rule '%.z: %.y' due to impossible prerequisite 'n.y'.
         Searching for a compatibility rule for 'n.z'.
          Trying pattern rule '%.z: %.y' with stem 'n'.
          Trying implicit prerequisite 'n.y'.
          Using compatibility rule '%.z: %.y' due to 'n.y'.
         Found implicit rule '%.z: %.y' for 'n.z'.
          File 'n.y' does not exist.
          Looking for an implicit rule for 'n.y'.
          No implicit rule found for 'n.y'.
          Using default recipe for 'n.y'.
         Must remake target 'n.y'.
         Successfully remade target file 'n.y'.
        Must remake target 'n.z'.
        Successfully remade target file 'n.z'.
  - name: implicit-directory-search
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      VPATH = d
      %.z: %.y
      	@:
      unused:
    files: {d/n.y: ""}
    args: [-r, --debug=i, n.z]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Updating makefiles....
        Updating goal targets....
         File 'n.z' does not exist.
         Looking for an implicit rule for 'n.z'.
          Trying pattern rule '%.z: %.y' with stem 'n'.
          Trying implicit prerequisite 'n.y'.
          Found prerequisite 'n.y' as VPATH 'd/n.y'.
         Found implicit rule '%.z: %.y' for 'n.z'.
          Looking for an implicit rule for 'n.y'.
          No implicit rule found for 'n.y'.
        Must remake target 'n.z'.
        Successfully remade target file 'n.z'.
  - name: implicit-archive-member
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4.1
    makefile: |
      (%): %
      	@:
      unused:
    files: {m: ""}
    args: [-r, --debug=i, "lib.a(m)"]
    expect:
      stdout: |
        {{lines}}
        Reading makefiles...
        Updating makefiles....
        Updating goal targets....
         File 'lib.a(m)' does not exist.
         Looking for an implicit rule for 'lib.a(m)'.
         No implicit rule found for 'lib.a(m)'.
         Looking for archive-member implicit rule for 'lib.a(m)'.
          Trying pattern rule '(%): %' with stem 'm'.
          Trying implicit prerequisite 'm'.
          Found 'm'.
         Found implicit rule '(%): %' for '(m)'.
          Looking for an implicit rule for 'm'.
          No implicit rule found for 'm'.
        Must remake target 'lib.a(m)'.
        Successfully remade target file 'lib.a(m)'.
  - name: jobserver
    note: The case pins a whole transcript of debugging output, whose wording and order the manual leaves free.
    since: 4.4
    makefile: |
      all:
    args: [-j2, --debug=j]
    expect:
      stdout: |
        {{lines}}
        Using jobserver controller fifo:{{any}}
        {{lines}}

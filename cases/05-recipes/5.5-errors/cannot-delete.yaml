section: 5.5
rule: Make reports a file that it cannot delete, and finishes the rest of its cleaning.
cites: [4.9/27, 5.5/17, 10.5.3/12, 9/8]
cases:
  - name: delete-on-error
    basis: observed
    makefile: |
      .DELETE_ON_ERROR:
      d/a b: in ; @echo half >$@; false
    files: {d/a: {age: 100}, d: {dir: true, mode: 555}, in: ""}
    args: [-k, d/a, b]
    inherit: {unprivileged: true}
    expect:
      stderr: |
        make: *** [Makefile:2: d/a] Error 1
        make: *** Deleting file 'd/a'
        make: unlink: d/a: Permission denied
        make: *** [Makefile:2: b] Error 1
        make: *** Deleting file 'b'
      status: 2
      stderr_has: [d/a]
      files:
        d/a: |
          half
      absent: [b]
  - name: read-only-target-is-deleted
    rule: A target is deleted after an error whatever its own permissions are.
    makefile: |
      .DELETE_ON_ERROR:
      out: ; @echo half >$@; chmod 0 $@; echo wrote; false
    inherit: {unprivileged: true}
    expect:
      stdout: |
        wrote
      stderr: |
        make: *** [Makefile:2: out] Error 1
        make: *** Deleting file 'out'
      status: 2
      absent: [out]
  - name: intermediate-file
    basis: quirk
    note: No real recipe takes away the right to delete an intermediate file, and the warning is GNU make's own.
    makefile: |
      .INTERMEDIATE: d/a b
      all: d/a b ; @chmod 555 d; echo done
      d/a b: ; @touch $@
    files: {d: {dir: true}}
    args: [-s]
    inherit: {unprivileged: true}
    expect:
      stdout: |
        done
      stderr: |
        make: 
        unlink: d/a: Permission denied
      files: {d/a: ""}
      absent: [b]
    writes: [d]

section: 9.8
rule: With -L a file's time is the latest among it and the symbolic links that lead to it.
cites: [9.8/59, 9.8/60, 4.2/15]
cases:
  - name: short-L
    makefile: |
      out: link ; @echo built
    files: {out: {age: 50}, real: {age: 90}, link: {symlink: real, age: 10}}
    args: [-L]
    expect:
      stdout: |
        built
  - name: check-symlink-times
    makefile: |
      out: link ; @echo built
    files: {out: {age: 50}, real: {age: 90}, link: {symlink: real, age: 10}}
    args: [--check-symlink-times]
    expect:
      stdout: |
        built
  - name: off-by-default
    makefile: |
      out: link ; @echo built
    files: {out: {age: 50}, real: {age: 90}, link: {symlink: real, age: 10}}
    steps:
      - expect:
          stdout: |
            make: 'out' is up to date.
      - args: [-L]
        expect:
          stdout: |
            built
  - name: newer-referent-counts
    makefile: |
      out: link ; @echo built
    files: {out: {age: 50}, real: {age: 10}, link: {symlink: real, age: 90}}
    args: [-L]
    expect:
      stdout: |
        built
  - name: link-in-the-middle
    makefile: |
      out: link ; @echo built
    files:
      out: {age: 50}
      real: {age: 90}
      link: {symlink: hop, age: 90}
      hop: {symlink: real, age: 10}
    args: [-L]
    expect:
      stdout: |
        built
  - name: dangling-link
    basis: observed
    makefile: |
      out: link ; @echo built
    files: {out: {age: 50}, real: {age: 90}, link: {symlink: gone, age: 10}}
    args: [-L]
    expect:
      stdout: |
        built

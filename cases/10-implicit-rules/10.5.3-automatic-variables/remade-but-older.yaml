section: 10.5.3
rule: '`$?` leaves out a prerequisite that was remade but is still older than the target.'
cites: [10.5.3/20, 4.2/15]
cases:
  - name: recipe-keeps-an-old-time
    erratum: remade-counts-as-newer
    note: The manual has `$?` list the prerequisites that are newer than the target. GNU make also lists one whose time has just changed, as after `cp -p`, though it is older.
    makefile: |
      out: copy fresh ; @echo '[$?]'
      copy: source ; @cp -p source copy
    files: {copy: {age: 40}, source: {age: 30}, out: {age: 20}, fresh: {age: 10}}
    expect:
      stdout: |
        [fresh]
    gnu:
      stdout: |
        [copy fresh]
    writes: [copy]

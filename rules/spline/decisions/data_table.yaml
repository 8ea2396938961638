# What goes in the data table on a spline's drawing.
part: spline

facts:
  table.details: {combine: true}

rules:
  - id: spline.table.leaves_out
    title: The table has every size, but not the figures that they are worked out from
    then:
      table.leaves_out: [total, lambda, T, esv, delta1, delta2]
      table.details: [Db]    # left out of the short table for CAD
    basis: practice
    source: Usual drawing practice

  # The table names the method, and these limits would bind if it stated them too.
  - id: spline.table.without_no_go_limits
    title: A short table leaves out the limits of a no-go gauge that its method does not use
    when: {working_method: [basic, single-item], drawing.tolerances: not given}
    then: {table.details: [Ev_max, Sv_min]}
    basis: practice
    source: Usual drawing practice

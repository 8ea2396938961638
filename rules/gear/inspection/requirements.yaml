# What a gear's drawing demands. The data table prints it, and a measured gear is judged by it.
#
# A parameter always binds if it is required or on the list of its class. One that is `not_binding` and not required
# only warns. Any other that has a limit binds if it is measured. ../standards has the lists and what does not bind.
part: gear

facts:
  required_parameters: {combine: true}
  not_binding: {combine: true}

rules:
  - id: gear.measured.required
    title: Whatever the drawing lists or gives limits for must be measured
    gives: [required_parameters]
    partial: true
    table:
      - {drawing.inspect: given,                     required_parameters: $drawing.inspect}
      - {drawn_parameters: given,                    required_parameters: $drawn_parameters}
      - {radial_class: given,                        required_parameters: [Fid, fid]}
      - {drawn.radial: given,                        required_parameters: [Fid, fid]}
      - {drawing.part_2_class: given, drawing.inspect: not given, only_runout_of_part_2: not given, required_parameters: [Fid, fid]}
      - {system_limits_thickness: true,              required_parameters: [s]}
      - {thickness_stated: true,                     required_parameters: [s]}
      - {agreed: {has: runout}, class_applies: true, edition.has_r_classes: false, required_parameters: [Fr]}
    basis: practice
    source: Usual inspection practice

  - id: gear.requirements.both_parts
    title: A drawing that cites both parts, and lists nothing, asks for the double-flank test too
    when: {edition.cites_both_parts: true, drawing.inspect: not given, drawn.radial_named: not given,
           only_runout_of_part_2: not given, d: {to: 1000}, module: {to: 10}}
    then: {required_parameters: [Fid, fid]}
    basis: practice
    source: Usual inspection practice, within the range of ISO 1328-2:1997, clause 1

  - id: gear.requirements.only_runout
    title: A callout such as 7(Fr) GB/T 10095.2 uses part 2 for runout only
    when: {edition.runout_from: given, drawing.classes.Fr: $drawing.part_2_class, drawn_parameters: {lacks: [Fid, fid]}}
    then: {only_runout_of_part_2: true, not_binding: [Fid, fid]}
    basis: practice
    source: Usual drawing practice

  - id: gear.requirements.runout_perhaps_agreed
    title: A drawing that cites part 2 beside part 1, and lists nothing, may mean its runout too
    when:
      measured_symbols: {has: Fr}
      drawing.inspect: not given
      any: [drawing.part_2_class: given, edition.cites_both_parts: true]
    then: {perhaps_agreed: [Fr]}
    basis: practice
    source: Usual inspection practice

  - id: gear.measured.against
    title: The drawing applies, or else the advice
    gives: [judged_against, class_applies]
    table:
      - {drawn.base: given, judged_against: the drawing, class_applies: true}
      - {drawn.base: not given, has_own_limits: true, judged_against: the drawing, class_applies: false}
      - {drawn.base: not given, has_own_limits: not given, judged_against: the advice, class_applies: true}
    basis: practice
    source: The case

  - id: gear.measured.undrawn_class
    title: Class
    when: {inspected: true, judged_against: the advice, edition.has_r_classes: false}
    note: >-
      The drawing gives no class, so the gear is judged against class {working_class}, the coarsest that its duty
      allows.
    basis: practice
    source: Usual inspection practice

  - id: gear.measured.misses_advised_class
    title: A gear with no drawn class also reaches the advised class
    when:
      judged_against: the advice
      edition.has_r_classes: false
      verdict: {not: reject}
      achieved_class: {over: $class, to: $working_class}
    warn: >-
      The part reaches class {achieved_class}, and class {class} is advised. It is judged against class {working_class}
      only because the case has no drawn class. If the drawing says class {class}, give that as drawing.class.
    at: measured
    basis: practice
    source: Usual inspection practice

  - id: gear.requirements.own_limits
    title: A drawing may give tolerances without a flank class
    when:
      any:
        - drawn_deviations: not empty
        - drawn.radial: given
        - drawn.radial_named: given
        - {edition.has_r_classes: true, radial_class: given}
    then: {has_own_limits: true}
    basis: practice
    source: The case

  - id: gear.requirements.default_list
    title: The default list is enough, unless the drawing has the agreed alternate list
    when:
      class_applies: true
      any:
        - drawing_follows_alternate: not given
        - agreed: {lacks: alternate-list}
    then: {permitted_default: $for_drawing.default_list}
    basis: standard
    source: The edition's own parameter lists

  - id: gear.measured.alternate
    title: An agreed alternate list is enough, unless the drawing has the default list
    when:
      class_applies: true
      agreed: {has: alternate-list}
      any:
        - drawing.inspect: not given
        - drawing_follows_alternate: true
    then: {permitted_alternate: $for_drawing.alternate_list}
    again_with:
      permitted_alternate: permitted_second_alternate
      for_drawing.alternate_list: for_drawing.second_alternate_list
    basis: standard
    source: The edition's own parameter lists

  - id: gear.measured.not_binding
    title: Parameters that apply only if agreed or drawn
    gives: [not_binding]
    table:
      - {agreed: {lacks: alternate-list}, not_binding: $optional.without_agreement}
      - {agreed: {has: alternate-list},   not_binding: $optional.with_alternate_list}
    basis: standard
    source: The edition's own parameter lists

  - id: gear.measured.allowances
    title: A drawn gear is judged by its own thickness allowances, not by advised ones
    when:
      any:
        - thickness_stated: true
        - judged_against: the advice
    then: {binding_allowances: $allowances}
    basis: practice
    source: Usual inspection practice

  - id: gear.requirements.advised_thickness
    title: The data table says where its thickness limits are only advised
    when: {judged_against: the drawing, thickness_stated: false, allowances.Esni: {known: true}}
    then: {table.notes: ["The thickness limits are advice only, and are not used to judge a part."]}
    basis: practice
    source: Usual drawing practice

  - id: gear.requirements.waived_figures
    title: A waived tolerance on the drawing is the limit, even if it is looser than the class allows
    when: {waived_rules: {has: gear.review.tolerance}}
    then: {figures_waived: true}
    basis: practice
    source: The case's own waivers

  - id: gear.requirements.runout_sizes
    title: Part 2 uses actual sizes for runout and part 1 uses band means, so maker and buyer must agree which applies
    when: {edition.runout_from: given, agreed: {lacks: [tables, actual-sizes]}}
    then: {runout_table_or_formula: true}
    basis: standard
    source: ISO 1328-2:1997, B.3 and B.4

  - id: gear.requirements.believable
    title: Which measured values are plausible
    then:
      believable.least_share: 0.2        # of the finest class's tolerance. A smaller figure may be in mm
      believable.least_tolerance: 1      # in µm. A smaller tolerance, unless it is the class's, may be in mm
      believable.resolution: 0.1         # in µm. A figure of this size is in µm if in mm it would exceed its total,
      believable.least_part: 0.02        # and in µm it is at least this share of that total
      believable.disagreement: 1         # in its own tolerances: how far outside a measure may be beside a good drawn one
      believable.thickness_modules: 1    # further from its limits, a size was taken over other teeth or balls
      believable.totals: {Fp: [fp, Fpk, Fpz/8], Fis: [fis], Fid: [fid, Fidk]}    # none is less than its parts
      believable.rounding: 0.5           # in µm. A report's own rounding may put a part so far above its total
      # How many times its total a part can be. A least-squares line rises by under 1.7 times the range that it is
      # fitted to, and two neighbouring pitches differ by at most twice the larger.
      believable.bounds: {Fa: {ffa: 2.5, fHa: 1.7}, Fb: {ffb: 2.5, fHb: 1.7}, fp: {fu: 2}}
    basis: practice
    source: Usual inspection practice

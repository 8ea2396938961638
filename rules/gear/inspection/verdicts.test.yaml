# Parts and drawings that are easily misjudged. Each outcome is derived by hand, from the clause in its name if any.
part: gear
teeth: 25
module: 3
face_width: 40
application: general-reducer
rpm: 1450
variations:
  - name: One double-flank reading is not the alternate list of a class 5 gear
    radial_class: 48
    agreed: [alternate-list]
    drawing: {class: 5, inspect: [Fid]}
    measured: {Fid: 120}
    expect: {advice: {verdict: undecided}}
  - name: A drawn figure binds even where the edition has no formula for it
    teeth: 40
    module: 0.8
    face_width: 10
    drawing: {class: 7, tolerances: {Fis: 30}}
    measured: {Fp: 20, fp: 6, Fa: 8, Fb: 9, s: pass, Fis: 90}
    expect: {advice: {verdict: reject}}
  - name: Figures typed in mm are not class 1 (350 µm against 154 is scrap)
    teeth: 100
    module: 10
    face_width: 100
    rpm: 30
    drawing: {class: 9}
    measured: {Fp: 0.35, fp: 0.09, Fa: 0.11, Fb: 0.12, s: pass}
    expect: {advice: {verdict: undecided}}
  - name: A well-ground gear with small figures in µm is still accepted
    teeth: 51
    module: 1
    face_width: 17
    drawing: {class: 7}
    measured: {Fp: 4.4, fp: 0.9, Fa: 2.1, Fb: 1.2, fHb: 0.1, s: pass}
    expect: {advice: {verdict: accept}}
  - name: The flank with the finer class was never measured (1995, 5.5)
    rpm: 1000
    standard: GB/T 10095.1-2008
    drawing: {class: 8, left_class: 5}
    measured: {Fp: {right: 50}, fp: {right: 16}, Fpk: {right: 20}, Fa: {right: 20}, Fb: {right: 22}}
    expect: {advice: {verdict: undecided}}
  - name: The data table prints Fid and fid, so they are required
    radial_class: 38
    drawing: {class: 7}
    measured: {Fp: 20, fp: 6, Fa: 8, Fb: 9, s: pass}
    expect: {advice: {verdict: undecided}}
  - name: A smaller sector is checked as well as z/8, not instead (1995, 3.1.2). Over 4 pitches Fpk is 31.5
    teeth: 32
    standard: GB/T 10095.1-2008
    pitches: 2
    drawing: {class: 7}
    measured: {Fa: 10, Fb: 10}
    readings: {pitch: [9, 9, 9, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
    expect: {advice: {verdict: reject}}
  - name: Excess material at the tip counts in 2013 too
    drawing: {class: 7}
    measured: {Fp: 20, fp: 6, Fb: 9, s: pass}
    readings: {active_profile: [4, 19], profile: [[4, 0], [18.4, 0], [19, 45]]}
    expect: {advice: {verdict: undecided}}
  - name: Fr of 29 lies between the table's 30 and the formula's 27, and no agreement says which holds (1997, B.3 and B.4)
    teeth: 21
    module: 2.5
    standard: GB/T 10095.1-2008
    agreed: [runout]
    drawing: {class: 7}
    measured: {Fp: 20, fp: 6, Fa: 8, Fb: 9, s: pass, Fpk: 9, Fr: 29}
    expect: {advice: {verdict: undecided}}
  - name: The list of a large gear is reviewed for its drawn class, not the advised one
    teeth: 250
    module: 20
    face_width: 400
    rpm: 10
    drawing: {class: 6, inspect: [Fp]}
    expect: {findings: {gear.list.large_and_fine: warn}}
  - name: An inspector has the drawing and the figures, but no duty
    application: null
    rpm: null
    drawing: {class: 7}
    measured: {Fp: 20, fp: 6, Fa: 8, Fb: 9, s: pass}
    expect: {status: pass, advice: {verdict: accept}}
  - name: Only the working flank has a class (1995, 5.5)
    standard: GB/T 10095.1-2008
    drawing: {left_class: 6, loaded_flank: left}
    measured: {Fp: {left: 20, right: 35}, fp: {left: 6, right: 11}, Fpk: {left: 9, right: 9}, Fa: {left: 8, right: 15}, Fb: {left: 9, right: 15}}
    expect: {advice: {verdict: accept}}
  - name: A wheel over 3150 mm with a mate
    teeth: 158
    module: 20
    face_width: 400
    application: mine-winch
    rpm: 10
    mate_teeth: 25
    expect: {status: pass}
  - name: Md inside its own limits of 16.130 to 16.329
    teeth: 30
    module: 0.5
    face_width: 5
    thickness_allowance: [-150, -230]
    drawing: {class: 9}
    measured: {Fp: 20, fp: 6, Fa: 8, Fb: 9, Md: 16.15}
    expect: {advice: {verdict: accept}}
  - name: A drawing to both parts of the 2008 standard takes F″i from part 2 of that year
    standard: GB/T 10095.1-2008
    drawing: {class: 7, inspect: [fp, Fpk, Fp, Fa, Fb, Fid, fid], tolerances: {Fid: 49}}
    measured: {Fp: 20, fp: 6, Fa: 8, Fb: 9, s: pass, Fpk: 9, Fid: 200, fid: 60}
    expect: {advice: {verdict: reject}}
  - name: Runout alone, on a gear too large for the double-flank test (1997, clause 1 and annex B)
    teeth: 100
    module: 20
    face_width: 200
    rpm: 20
    standard: GB/T 10095.2-2008
    agreed: [runout]
    drawing: {class: 8, inspect: [Fr]}
    measured: {Fr: 60}
    expect: {status: pass, advice: {verdict: accept}}
  - name: At 100 rpm class 8 is advised and 9 is allowed. Fα is 24 µm in class 8 and 34 µm in class 9
    rpm: 100
    measured: {Fp: 20, fp: 6, Fa: 30, Fb: 9, s: pass}
    expect: {advice: {verdict: accept, class: 8}, findings: {gear.measured.misses_advised_class: warn}}
  - name: A part within the advised class gets no such warning
    rpm: 100
    measured: {Fp: 20, fp: 6, Fa: 23, Fb: 9, s: pass}
    expect: {advice: {verdict: accept}, findings: {gear.measured.misses_advised_class: none}}
  - name: Twelve teeth have no sector of 2 to z/8 pitches (1995, 3.1.2)
    teeth: 12
    rpm: 3000
    standard: GB/T 10095.1-2008
    profile_shift: 0.35
    drawing: {class: 7, inspect: [fp, Fp, Fa, Fb]}
    measured: {Fp: 20, fp: 6, Fa: 8, Fb: 9}
    expect: {status: pass, advice: {verdict: accept}}
  - name: A drawing with figures and no class, tighter than the duty needs
    drawing: {tolerances: {Fp: 30, fp: 10}}
    measured: {Fp: 20, fp: 6, Fa: 8, Fb: 9, s: pass}
    expect: {status: pass, advice: {verdict: accept}}
  - name: A looser figure that a waiver covers is the limit
    drawing: {class: 7, tolerances: {Fp: 50}}
    waivers: [{rule: gear.review.tolerance, reason: Agreed with the buyer}]
    measured: {Fp: 45, fp: 6, Fa: 8, Fb: 9, s: pass}
    expect: {advice: {verdict: accept}}
  - name: The 1995 class is set by tables 1 to 4, not by an optional Fr (5.2)
    standard: GB/T 10095.1-2008
    drawing: {class: 7}
    measured: {Fp: 30, fp: 10, Fpk: 12, Fa: 14, Fb: 15, Fr: 45}
    expect: {advice: {achieved_class: 7}}

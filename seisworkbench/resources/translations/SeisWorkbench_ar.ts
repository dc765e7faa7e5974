<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar" sourcelanguage="en">
  <context>
    <name>SeisWorkbench</name>
    <message>
      <source>&amp;Seismic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(various)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>, </source>
      <translation>، </translation>
    </message>
    <message>
      <source>--bars needs --save, to name the file that will hold them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>... and {count} more</source>
      <translation>... و{count} غيرها</translation>
    </message>
    <message>
      <source>100 % of one direction with 30 % of the other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2022, with Annex 1 (2012) and Annex 2 (2020), as quoted in the textbook Reinforced Concrete 4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>25 % of any live load of 5 kPa or more is in W</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>70 % of the stiffness above, or 80 % of the mean of three, over the storey's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A beam needs top and bottom bars at each of left, mid and right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A beam over 10 m long ends on these columns: put 15% to 30% of its top steel along the joint's diagonal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A block is more than 3.5 times as long as it is wide. Divide it with a joint.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A block is {length:.1f} m long; the code asks for joints every {longest} m in this climate, or a third more if temperature is analysed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A building over 73 m high needs a dynamic analysis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A building's check would also fail it on: {title}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A door is too wide for its wall. Make it narrower, or click the wall away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A fault in SeisWorkbench stopped it: {error}. Set SEIS_DEBUG=1 to see where.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A joint that fails in shear needs a larger section, not more hoops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A low wall that carries no floor is weighed, but not designed. If it is only weight, make it masonry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A recess of over 25 % of the plan needs a seismic joint or a dynamic analysis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A ribbed slab bears on a column. Draw its solid head as a slab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A round column cannot have only {count} bars. Enter at least 6.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A section needs either a name or a shape.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A section of shape {shape} needs {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A seismic combination is named by its axis, its eccentricity or pattern of signs, and its force's sign.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A single bolt needs edge_mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A small opening is clear of the end columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A small slab between floors is weighed as a landing, but not analysed or designed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A stair or ramp is weighed, but not analysed or designed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A storey's strength is judged by its concrete sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A structural wall always resists the earthquake. To leave one out, give it the role masonry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A vertical irregularity of stiffness, mass or geometry needs a dynamic analysis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A wall hinges at its base, or where its special boundary elements begin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A wall that is not of concrete is weighed, but not designed. If it is only weight, make it masonry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A weak storey was not measured, so its limit of 65 % of the strength above is not checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A: magnitude 7 or more, slip 5 mm a year or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ACI 318-11, {clause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ACI 318M-08, {clause}</source>
      <translation>ACI 318M-08, {clause}</translation>
    </message>
    <message>
      <source>ASCE 7-05, 12.8.7</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Absent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accept, edit or enter the bars of the selected element or of its whole mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accessible roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accidental torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add to concrete.bar_diameters_mm a bar of 14 to 32 mm and a hoop of 8 to 14 mm for the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aleppo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All combinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All elements</source>
      <translation>جميع العناصر</translation>
    </message>
    <message>
      <source>All kinds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All storeys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along X</source>
      <translation>بالاتجاه X</translation>
    </message>
    <message>
      <source>Along Y</source>
      <translation>بالاتجاه Y</translation>
    </message>
    <message>
      <source>Along {axis}: T = {period:.3f} s, V = {shear:.0f} kN = {share:.3f} W</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along {place}</source>
      <translation>بالاتجاه {place}</translation>
    </message>
    <message>
      <source>Altitude of the site, for snow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Amplification of accidental torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Amplifier Ax</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An end column needs an even number of bars, and at least twice legs_along.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An irregular building of over 5 storeys or 20 m needs a dynamic analysis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An object was deleted while the model was being read. Try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An opening runs over its whole length, so it has no pier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An unconfirmed rule is attributed to a code whose text was not at hand. An adopted rule is this program's choice where the code is silent or unclear.</source>
      <translation>القاعدة غير المؤكدة منسوبة إلى كود لم يتوفر نصه. والقاعدة التي اعتمدها البرنامج هي اختياره حيث يسكت الكود أو يلتبس نصه.</translation>
    </message>
    <message>
      <source>Analyse the building, design its reinforcement and check every element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Analytical model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anchorage of end bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anchorage of horizontal bars in the confined core</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle to the main axes, in degrees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Animate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Annex</source>
      <translation>الملحق</translation>
    </message>
    <message>
      <source>Any status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Appendix Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Applying the earthquake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Approximate period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Approximate period from the area of the walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area of side bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area of the ground floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arrangement of walls in plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As the code requires</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assign Properties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assign Properties…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assignments, by Name or unique Label</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the left support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the right support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ax, if fixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Axial force</source>
      <translation>القوة المحورية</translation>
    </message>
    <message>
      <source>Axial force N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Axial force small enough for a beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Axial force, compression positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>B: neither A nor C</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balconies of private buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balconies of public buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bar bending schedule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bar number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bar sizes available</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars along the edge of an opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars between a slab and a wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars chosen by continuous line, before the columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars entered for {name} match none of its elements, or one twice (at {place} m). Enter them again or discard them with Edit Bars, or mend its elements in the settings file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars fit in two layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars for bending with torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars held by hoop corners and crossties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars hooked in an end support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars in a diagonal group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars of a beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars of a column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars of a wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars of one diagonal group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars of one end column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars of single elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars of the second and later piers, if different</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars on each face parallel to x</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars over the openings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars to check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars, as entered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Base shear</source>
      <translation>قوة القص القاعدي</translation>
    </message>
    <message>
      <source>Base shear from the period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Base shear of each wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Basement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Basement, fire and retaining walls are assigned as such, and the cover suits the exposure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Basic combinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Basis</source>
      <translation>المستند</translation>
    </message>
    <message>
      <source>Beam</source>
      <translation>جائز</translation>
    </message>
    <message>
      <source>Beam depth, with the slab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beam marks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beam on the left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beam on the right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beam width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beams across</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beams more than four times as deep as wide: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beams that yield under the building's drift, and are detailed for it: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beams too shallow to go without a calculation of deflection: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beams wider than the wall that anchors them: {names}. Cast them on along the wall, with their stirrups, to the ends of their bars.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beams: calculated deflections, crack widths, and hanger bars where beams cross.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bearing stiffeners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending of a coupling beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending of a coupling beam with diagonals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending of a diaphragm without edge beams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending of a short pier about both axes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending out of a wall's plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending with axial force</source>
      <translation>الانعطاف مع قوة محورية</translation>
    </message>
    <message>
      <source>Bending with tension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending with the effective flanges only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending with the warping of joined legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Biaxial bending with axial force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Book stores (2.4 kPa for each metre of height)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both ends pinned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bottom bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bottom steel at a support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boundary element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boundary elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Box (core) wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Brace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bresler's estimate of the strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buckling length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buckling length about the strong axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buckling length about the weak axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buckling of a wall between floors</source>
      <translation>تحنيب الجدار بين البلاطتين</translation>
    </message>
    <message>
      <source>Building</source>
      <translation>المبنى</translation>
    </message>
    <message>
      <source>Building checks failing: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Building checks not made: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By strain, ACI 318-19</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By the 3D analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>C: magnitude under 6.5, slip 2 mm a year or less</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CQC of the modes, with static torques</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ca and Cv interpolated between zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ca and Cv, as entered, come from a site study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ca from a site study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ca is needed with V_dead_kN. Enter it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calculation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calculation report</source>
      <translation>المذكرة الحسابية</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot analyse: {message}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot read {file}: {why}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write {file}: {why}. Choose another place, or close the file where it is open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cantilevered columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Carried at a point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Carrying the floors to their supports</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centre lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centre of mass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centre of mass, X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centre of mass, Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centre of rigidity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Channel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check Seismic Design</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check one element, with forces that are typed or taken from a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checked by</source>
      <translation>المدقق</translation>
    </message>
    <message>
      <source>Checking slabs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checking the whole building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checks of the elements</source>
      <translation>تحقيقات العناصر</translation>
    </message>
    <message>
      <source>Checks of the whole building</source>
      <translation>تحقيقات المبنى كله</translation>
    </message>
    <message>
      <source>Choice of a wall's bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the system that the model has, or give walls that are not structural the role masonry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chords and collectors at re-entrant corners and large openings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Circular tube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>City</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class of frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class of frame by zone and system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class of the frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class of the frames, if higher than required</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Classrooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clause</source>
      <translation>البند</translation>
    </message>
    <message>
      <source>Clear Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clear gap between bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clear gap between vertical bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clear height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clear span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a grid line for a wall, again for a wall with a door, and again to remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Client</source>
      <translation>المالك</translation>
    </message>
    <message>
      <source>Climate, for the length between joints</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Close hoops over the whole height under a wall that stops, or beside a landing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closed hoop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coast, hilltop or island</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coefficient of lateral pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cold stores (5 kPa for each metre of height)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cold-formed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collector of a diaphragm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column</source>
      <translation>عمود</translation>
    </message>
    <message>
      <source>Column above, if different</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column bars are joined by couplers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column bars are lapped in the middle half of the height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column below</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column narrower than its beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column side across the beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column side along the beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns and joints</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns are designed by stack, from the top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns are designed for the bars provided in the beams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns, along X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns, along Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Combination</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Combinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Combining the load cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comma: 1,5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Companion factor f1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Companion factors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comparing the results with the model…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compression</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compression and tension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compression in the table: {sign}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computer rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete and steel</source>
      <translation>كميات الخرسانة والفولاذ</translation>
    </message>
    <message>
      <source>Concrete beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete bracing with intermediate frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete bracing with special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete intermediate frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete ordinary frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete section under axial force and bending</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete shear wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Confined length of a compressed flange</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Confinement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Confinement of the core</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Confinement of the joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connected leg of an angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Construction joints are roughened to 6 mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Construction loads, settlement, temperature and shrinkage need no allowance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contents</source>
      <translation>المحتويات</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the whole table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corner cut away</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Count</source>
      <translation>العدد</translation>
    </message>
    <message>
      <source>Couplers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coupling beam {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover to the outermost bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cracked stiffness of beams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cracked stiffness of columns and walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cranked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crosstie</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crossties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cv from a site study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cylinder strength f'c</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Damascus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dance and sports halls, stands, stages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Date</source>
      <translation>التاريخ</translation>
    </message>
    <message>
      <source>Date, if not today's</source>
      <translation>التاريخ، إن لم يكن تاريخ اليوم</translation>
    </message>
    <message>
      <source>Dead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dead load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Declaration</source>
      <translation>الإقرار</translation>
    </message>
    <message>
      <source>Declarations</source>
      <translation>إقرارات المهندس</translation>
    </message>
    <message>
      <source>Declared absent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Declared present</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deduction for bends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deep beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deformed shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deir ez-Zor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Demand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Demand ≤ capacity</source>
      <translation>المطلوب لا يتجاوز المتاح</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth from the face that a positive moment compresses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth of groundwater below the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth of the joint for the bars that end in it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth of the joint for the bars that pass through it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth of the stress block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth over width of a beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design automatically</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design code</source>
      <translation>كود التصميم</translation>
    </message>
    <message>
      <source>Design force of a diaphragm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design office</source>
      <translation>المكتب الدارس</translation>
    </message>
    <message>
      <source>Design period</source>
      <translation>الدور التصميمي</translation>
    </message>
    <message>
      <source>Design shear of a beam with hinges at both ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design shear of a column, with a hinge at its base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design spectrum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design wind speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designer, supervisor and contractor guarantee ideal workmanship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designing beams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designing the columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designing walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detailing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Development and lap lengths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diagonal bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diameter of a round column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diameter {size:g} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diaphragm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diaphragm discontinuity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diaphragm forces as Eh, and the factored shears and moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimensions are in millimetres and levels in metres. Do not scale from a reduced print.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direct and torsional shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direct shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction</source>
      <translation>الاتجاه</translation>
    </message>
    <message>
      <source>Direction across the joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction of a one-way span or of the ribs, from X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction of local axis 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction of the building's X axis in the document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction of the force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Discard them all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Displacement for a seismic joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance along it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance between held bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance between legs or side bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance from a face to the centre of a bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance from the left face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance to that fault</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distribution up the height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Does not apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Door width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dowels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dowels across the construction joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dowels into the walls, besides the slab's own bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw a regular building from its grid, storeys and walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw the bars, hoops and ties in 3D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing the building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing the sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn bars are not read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn {times:.0f} times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift along {axis}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift and stability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift of an edge over the mean of both</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift that a slab on a column can follow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift without the cap on the period and the least base shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drifts and displacements are inelastic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dropped beams wider than their column: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ductility factor R</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dynamic factors on live loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dynamic pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EN 1993-{clause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ETABS's forces are taken as: {pairs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each beam needs both top and bottom bars.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each check shows its worst place and load combination. For a minimum, the demand is the amount required.</source>
      <translation>يُعرض كل تحقيق في أسوأ موضع وتركيب أحمال. وفي الحدود الدنيا يكون المطلوب هو المقدار اللازم.</translation>
    </message>
    <message>
      <source>Each figure is the extreme of all the combinations. A negative vertical load is uplift.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each floor has its right use, and loads that the table gives as minima were computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each slab holds the walls that it touches, and each curtain is tied into it by T10@300 or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earth pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earth pressure at rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earth pressure is not checked. Give any walls against the ground the use basement.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earth pressure, with 1.7 where it is adverse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earth pressure: no wall has the use basement or retaining</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earthquake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earthquake effect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Eccentric bracing with steel ordinary frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Eccentric bracing with steel special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Eccentricity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edge distance across the force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edge drift over mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edge stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit Bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit Bars…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edition</source>
      <translation>الطبعة</translation>
    </message>
    <message>
      <source>Effective area of a joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective depth, if not from the bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective length factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elastic spectral acceleration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elastic spectrum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element</source>
      <translation>العنصر</translation>
    </message>
    <message>
      <source>Element Calculator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element Calculator…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements failing: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements not checked: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements passing: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements that leave their plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements that stop above others in their plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements: {passed} pass, {failed} fail, {unchecked} not checked.</source>
      <translation>العناصر: {passed} محقق، {failed} غير محقق، {unchecked} لم يُدقَّق.</translation>
    </message>
    <message>
      <source>End</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End bolts of an angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End column longer than a fifth of the wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End releases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End: x, y and z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Engineer</source>
      <translation>المهندس الدارس</translation>
    </message>
    <message>
      <source>Enlarge the section, or draw it as a rectangle to have the size found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter one of city, gust_speed_m_per_s and region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter r_max and floor_area_m2 together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter the bars over the openings too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter the topping of this ribbed slab (topping_mm).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Envelope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Equilibrium in place of design charts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Equivalent moment factor Cm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Equivalent static</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Equivalent static method (Syria)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Essential</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every P is positive, which in ETABS is tension. Were the signs changed?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every bar of a heavily loaded pier is held</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every neighbour is entered, or stands clear of the displacement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every output case is taken as a factored combination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every row is taken as with earthquake, since the table has no column seismic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every slab has at least the bars of frames.slab_steel_ratio each way, anchored in its beams and walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exemption from seismic calculation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export OpenSees Script</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export OpenSees Script…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export Report</source>
      <translation>تصدير المذكرة الحسابية</translation>
    </message>
    <message>
      <source>Export Report…</source>
      <translation>تصدير المذكرة الحسابية…</translation>
    </message>
    <message>
      <source>Exposure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Extra loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FAIL</source>
      <translation>غير محقق</translation>
    </message>
    <message>
      <source>Factor f1 on live load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factored forces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factored loads over Ω</source>
      <translation>الأحمال المصعَّدة مقسومة على Ω</translation>
    </message>
    <message>
      <source>Factored simply supported moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fails</source>
      <translation>غير محقق</translation>
    </message>
    <message>
      <source>Fails: {name}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Figure</source>
      <translation>الشكل</translation>
    </message>
    <message>
      <source>File rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding sizes that pass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the diaphragms and piers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the forces in the members</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the modes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Findings</source>
      <translation>خلاصة النتائج</translation>
    </message>
    <message>
      <source>Fingerprint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finish the task that is open in the Tasks panel first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finishes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finishes are under the code's 2 kPa, or 3 kPa on a roof. That is right only if they were computed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finishes when not computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fire wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flange thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floor finishes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floor live load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Footing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For all such elements of the selection ({count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For rolled and like welded I sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the design shear along x</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the design shear along y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the engineer to declare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the following elements, only the checks that decide are shown.</source>
      <translation>تُعرض للعناصر التالية التحقيقات الحاكمة فقط.</translation>
    </message>
    <message>
      <source>For the governing element of each mark, each element that fails, and each element that has no mark.</source>
      <translation>للعنصر الحاكم من كل نموذج، ولكل عنصر غير محقق، ولكل عنصر ليس له نموذج.</translation>
    </message>
    <message>
      <source>For the whole of mark {mark} ({count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For this element alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Force along X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Force along Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Force at the top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Forces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Forces in diaphragms and chords</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Format</source>
      <translation>الصيغة</translation>
    </message>
    <message>
      <source>Foundation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Foundations: none is drawn, so they are not checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Four-storey warehouse with shear walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frames outside the seismic system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Free length of the compressed flange (0 if held)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD cannot be loaded into {python} ({why}). Install FreeCAD, and run this with its own Python.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a small opening to the next</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a small opening to the wall's end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the area of the walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Full</source>
      <translation>كاملة</translation>
    </message>
    <message>
      <source>Further wind combinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Garage columns and barriers resist a vehicle's impact of at least 150 kN</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Garages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>General</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generate Reinforcement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generate Reinforcement…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give N_below_kN, and below the top storey both N_above_kN and height_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give beam_left, beam_right or both, and at most two transverse_beams.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give beam_moments_kNm and height_m together, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give each layer either count and diameter_mm, or As_mm2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give either size_x_mm and size_y_mm, or diameter_mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the wind by only one of city, gust_speed_m_per_s and region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Governing check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Governing element</source>
      <translation>العنصر الحاكم</translation>
    </message>
    <message>
      <source>Governs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity with the imposed drift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest base shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest pressure at rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest vertical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gust speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Half the simply supported moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Halls with fixed seats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Halls with movable seats, projection rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hasakah</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hazardous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heater, pump and boiler rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heavily loaded wall in zones 3 and 4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height</source>
      <translation>الارتفاع</translation>
    </message>
    <message>
      <source>Height and site factors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height between the middles of the storeys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height from this section to the top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height limit of the system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of a special boundary element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of a wall system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of its roof above this building's base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the ground above the base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the parapet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Held bars of a heavily loaded pier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hidden in the slab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hidden objects are part of the building unless they are ignored: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holes in a flat or a tube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holes in the flanges, together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holes in the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hollow sections are cold-formed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Homs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoop area round diagonals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoop legs across the wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoop legs along the wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoop spacing in a narrow pier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoop spacing in a pier that is a column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoop spacing in a special boundary element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoop spacing round diagonals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops for torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops for torsion and sideways shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops in the end zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops in the joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops in the joint, if not those of the end zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops in the middle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops of a heavily loaded pier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops of the end columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops of walls have 135° hooks, and horizontal bars end in hooks or lapped U-bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hoops, shear, slenderness and joints are checked only in rectangular and round columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal web bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal web steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hospital bedrooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hospital corridors and stairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hotel corridors and stairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hotel rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the table was read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>INCOMPLETE</source>
      <translation>غير مكتمل</translation>
    </message>
    <message>
      <source>Ignore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ignored objects</source>
      <translation>الكائنات المهملة</translation>
    </message>
    <message>
      <source>Import IFC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import IFC…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Importance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Importance factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Importance factor I</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imposed drift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a building of two storeys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In plan, each greatest coordinate must exceed the least.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In zone 1 the static method is permitted for any building.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In zone 2 the static method is permitted unless the building is residential or industrial.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In zone {zone}, site.Z must be from {low:g} to {high:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In zones 3 and 4, UBC-97 limits a system of bearing walls to 49 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In zones 3 and 4, enter r_max and floor_area_m2 to find the redundancy factor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In-plane offset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inelastic displacement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inelastic displacement of the top from this section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Infill and other parts outside the seismic system do not interfere with the frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Infill and stone walls make no soft storey, short column or torsion that the model lacks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inputs and assumptions</source>
      <translation>المعطيات والفرضيات</translation>
    </message>
    <message>
      <source>Interaction diagram</source>
      <translation>مخطط الترابط</translation>
    </message>
    <message>
      <source>Interaction diagram by strain compatibility</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interaction diagram of the leg that warping governs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interaction surface with the neutral axis rotated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intermediate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intermediate frame, appendix Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intermediate frame, local</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intermediate frames in zone 3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irregular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irregular in stiffness, mass or geometry up the height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irregularities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irregularities declared absent, where the model cannot tell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irregularities declared present</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Irregularity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no solid or face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a chord or a collector with too much axial force for a beam. Enlarge it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a face with no thickness.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a fitting ({type}); its weight belongs in the floor loads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a mesh. Convert it to a solid if it is structure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a slender strut, which the rules for beams do not cover.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is assigned to be ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is joined to a wall that is not of concrete.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is not part of the building ({type}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is short, deep and heavily loaded: design it by struts and ties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is the hidden original of a copy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is too small to be structure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is too thin to be a slab. If it is one, assign it that role.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It lies under the base level, and is not analysed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It lies within other elements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It stands on a foundation, a wall or a beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It was used to make {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It would have to be confined over its whole length, as a column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its axial force is above 0.1 f'c Ag: it needs the rules for columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its diameter must be at least {size:g} mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its inelastic displacement at the lower roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its limit by displacement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its section has no solid web of the full depth to design as a beam.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its shape is not that of a wall, column, beam or level slab. Assign it a role, or redraw it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its short side must be at least {share:g} of its long side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its short side must be at least {side:g} mm and its area {area:g} mm².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its steel section is of no known shape. Assign a section from the catalogue.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joined legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joined legs act as one section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joining elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joint of a special concrete frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joints count slab bars of {percent:g}% with the beams' top bars. If the slabs have more, raise frames.slab_steel_ratio.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joints of special frames, in each direction and each sway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep these bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Key</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kind</source>
      <translation>النوع</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Laboratories, public kitchens, laundries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Language</source>
      <translation>اللغة</translation>
    </message>
    <message>
      <source>Laps away from joints and hinges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest axial force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest drift</source>
      <translation>أكبر إزاحة طابقية</translation>
    </message>
    <message>
      <source>Largest moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest share of a storey's shear in one element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest shear stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest shear stress in a wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest stress from shear and torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest stress from shear with torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest tension steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest utilisation</source>
      <translation>أكبر نسبة استخدام</translation>
    </message>
    <message>
      <source>Largest yield strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest, elastic: {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layers of bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least area of a pier that is one column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least area of hoops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least area of hoops in the joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least bar size in a wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least base shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least base shear in zone 4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least clear span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least concrete strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least cover in a wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least depth without a deflection check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least live load for the use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least longitudinal steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least number of bars in a round column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least size of a column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least size of hoops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least span over deflection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least steel of a coupling beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least steel of an end column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least stirrups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least tension steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least thickness of a diaphragm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least thickness of a wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least tie size in an end column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least vertical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least vertical web steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least width of a beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least yield strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs across a wide beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs across the wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs along the wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs are measured over the outside of the bends. The cut length is their sum less the deduction for bends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs each way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs parallel to x</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs parallel to y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs that hold the bars of a hinge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length between restraints against twist</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length of a wall for its height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length of an end column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length of stiff bearing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Level of the top of the foundations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit</source>
      <translation>الحد</translation>
    </message>
    <message>
      <source>Limit on a weak storey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live load factor f1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live load in W</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live load on some spans only: every span is loaded at once</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live loads by use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load combinations of frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load table…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loads on the floors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local intermediate frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Location</source>
      <translation>الموقع</translation>
    </message>
    <message>
      <source>Long leg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longest span for diagonals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitudinal bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Machines, lifts and cranes are entered as loads, with their dynamic allowances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mandrels: 4 diameters for hoops and ties up to 16 mm; otherwise 6, and 8 above 25 mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mark</source>
      <translation>النموذج</translation>
    </message>
    <message>
      <source>Marks</source>
      <translation>نماذج العناصر</translation>
    </message>
    <message>
      <source>Masonry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Masonry (weight only)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass along X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass along Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass in the modes used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass in twist</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass irregularity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass: X {x:.0f} %, Y {y:.0f} %, twist {twist:.0f} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Material</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Max and Min forces are not concurrent. To be safe, their extremes are combined in every way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Max and Min rows are read only under ETABS's headings: P, V2, V3, T, M2, M3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Members</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Meshing the walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Messages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Messages ({count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method for lateral-torsional buckling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method of analysis permitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method: {method}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mode {number}, T = {period:.3f} s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model</source>
      <translation>النموذج</translation>
    </message>
    <message>
      <source>Model and modes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Modes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Modulus of elasticity, if not the code's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment</source>
      <translation>العزم</translation>
    </message>
    <message>
      <source>Moment My</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment Mz</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment about X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment about Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment about x</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment about y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment at the left face, sagging positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment at the right face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment envelope and strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment in the span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment magnifier of a slender column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment where bars stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment, earthquake along X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment, earthquake along Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment, sagging positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most longitudinal steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most steel of a coupling beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most vertical steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move the small opening, or make it large enough to be analysed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Museums and exhibition halls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NO PARTITIONS are in the loads or the seismic weight. Enter loads.partitions_kPa, or 0 if none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name in the catalogue (such as IPE300)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near-source factor Na</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near-source factor Nv</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near-source factors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Negative, as in ETABS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neighbouring buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Net upward force on cantilevers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neutral axis depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neutral axis depths to list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New Building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New Building…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No</source>
      <translation>لا</translation>
    </message>
    <message>
      <source>No DXF is written, since ezdxf is missing. Install it: pip install ezdxf</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No column or wall was found, so nothing holds the building up. Draw them, or assign roles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No column, beam or wall rises above the base, so there is nothing to analyse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No displacement is given, so 0.007 of the height is assumed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No forces were found. The table needs a row of headings, with numbers under them: ETABS's (P, V2, M3…) or {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No larger section was found that passes. Reduce its forces, or the steel of its beams.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No licensed engineer has reviewed this program's rules. The engineer who signs answers for the design, and must confirm the edition of the code that is in force.</source>
      <translation>لم يراجع قواعدَ هذا البرنامج مهندسٌ مرخَّص. المهندس الموقِّع مسؤول عن التصميم، وعليه التأكد من طبعة الكود النافذة.</translation>
    </message>
    <message>
      <source>No program can decide these. The verdict assumes them; the engineer confirms each.</source>
      <translation>لا يستطيع برنامج أن يبتّ في هذه الأمور. يفترض الحكم صحتها، وعلى المهندس تأكيد كل منها.</translation>
    </message>
    <message>
      <source>No reduction of live load is taken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No rule of this program covers such an element.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No size that was tried passes. Change the span, the supports or the load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No slab tops storey {numbers}, so it has no finishes, live load or snow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No slab was found at {levels} m, so no floor load is applied there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No strength is tabulated for steel {t:g} mm thick. Enter fy_MPa and fu_MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No thickness that was tried passes. Add beams, above all in line with the walls.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No thickness up to {most:.0f} mm passes. Change the walls, their openings or their materials.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nominal strength</source>
      <translation>المقاومة الاسمية</translation>
    </message>
    <message>
      <source>Non-parallel system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None of these elements has designed bars.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None: nominal strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked</source>
      <translation>لم يُدقَّق</translation>
    </message>
    <message>
      <source>Not checked yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked: {name}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not covered</source>
      <translation>غير مشمول</translation>
    </message>
    <message>
      <source>Not covered: {what}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not for construction until the engineer has checked and signed them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing carries the slab {name}. Draw a beam, wall or column up to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing carries {names} to the ground. Draw a column, wall or beam under it, or assign a support.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing carries {name}. Draw a slab or beam under it, or set its role to ignore.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing else holds their floor, so these are in the seismic system: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing joins {names} to the ground. Extend it to a column, wall or beam, or ignore it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing stands under {names}. Extend it down to a column, wall or beam, or assign it a support.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing stops the floor from twisting: all the elements act through one point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing stops {names} from moving. Check their releases and supports, or brace them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of bolts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of sides of the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of storeys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Numbers put into formulas are in N, mm, MPa and s, and so are sizes with no unit. Results show their units.</source>
      <translation>الأعداد المعوَّضة في العلاقات بالواحدات N, mm, MPa, s، وكذلك الأبعاد المذكورة بلا واحدة. تُذكر واحدة كل نتيجة معها.</translation>
    </message>
    <message>
      <source>Numbers with spaces between them. 3*5 stands for 5 5 5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OUT OF DATE</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Objects</source>
      <translation>الكائنات</translation>
    </message>
    <message>
      <source>Objects left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Objects left out: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Offices of private buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Offices of public buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Offset of the beams from the column's axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On soil SF a period over 0.7 s needs a dynamic analysis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only a slab is under {names}. Draw a beam under it, or make it masonry if it is only weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only concrete slabs that are floors above the base are checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only joints of special frames are checked: use special_local or special_z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only masonry holds the building up: {names}. Load-bearing masonry cannot be checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open Example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open Example…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a building that is ready to check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open it?</source>
      <translation>هل تريد فتحه؟</translation>
    </message>
    <message>
      <source>Open the results panel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the structure of an IFC file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Openings over the area, or change of a floor's stiffness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operating rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ordinary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ordinary bracing with steel ordinary frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ordinary bracing with steel special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ordinary frame, appendix Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ordinary frame, local</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other rules that pass: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Out-of-plane offset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outer edges of the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Output cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overall length of the walls on its line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overstrength combinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overstrength factor Ω0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overturning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own weight of a ribbed slab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>P is positive and N negative: XPN is along X, with the positive eccentricity and the negative force.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>P-delta</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>P-delta is in the drifts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>P-delta is in the member forces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PASS</source>
      <translation>محقق</translation>
    </message>
    <message>
      <source>Page {number} of {count}</source>
      <translation>الصفحة {number} من {count}</translation>
    </message>
    <message>
      <source>Paper stores (4 kPa for each metre of height)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part of the seismic system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Partitions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passes</source>
      <translation>محقق</translation>
    </message>
    <message>
      <source>Paste table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period</source>
      <translation>الدور</translation>
    </message>
    <message>
      <source>Period coefficient from the walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period from the analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period from the analysis, T2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pier {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pinned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pinned end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pinned start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pinned support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pitch of the bolts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Place of assembly, or garage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Places of worship, foyers, theatres, cinemas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Placing the bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan dimension of the system over that of the next storey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan of storey {storey}, which has the worst element</source>
      <translation>مسقط الطابق {storey}، وفيه العنصر الأسوأ</translation>
    </message>
    <message>
      <source>Plane sections, with elastic-plastic bars of at most 400 MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point: 1.5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Position of the point load, as a fraction of the length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Positions of a wall's bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Preparing the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Present</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Printing works</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probable moment of a column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probable moment {direction}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probable moments from the bars provided</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Problem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Problems that stop the analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Program</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Project Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Project Settings…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Project number</source>
      <translation>رقم المشروع</translation>
    </message>
    <message>
      <source>Project settings</source>
      <translation>إعدادات المشروع</translation>
    </message>
    <message>
      <source>Project title</source>
      <translation>اسم المشروع</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>الخصائص</translation>
    </message>
    <message>
      <source>Properties assigned to objects</source>
      <translation>الخصائص المسندة إلى الكائنات</translation>
    </message>
    <message>
      <source>Punching shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>R = 7 for the dual system with 50 %, printed as 9</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>R as entered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>R for braced frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>R for cantilevered columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>R for guaranteed workmanship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>R for usual construction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>R, if not the table's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Raft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rain of 200 to 600 mm a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rain over 600 mm a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rain under 200 mm a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Raqqa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ratio</source>
      <translation>النسبة</translation>
    </message>
    <message>
      <source>Rayleigh, by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Re-entrant corner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reactions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reactions in service</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read these drawings with the calculation report, which lists what is assumed and what is not covered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading IFC needs the Python package ifcopenshell. Install it with pip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading rooms with books stored</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading rooms without books stored</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading xlsx needs the package openpyxl. Install it, or save the table as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reason</source>
      <translation>السبب</translation>
    </message>
    <message>
      <source>Recess over the plan dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recognising elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rectangular tube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redundancy factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redundancy of special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regularity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regularity and method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reinforcement</source>
      <translation>التسليح</translation>
    </message>
    <message>
      <source>Remedy</source>
      <translation>المعالجة</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove the results, colours and labels from the document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repair shops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reset all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residential corridors and stairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residential rooms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Response spectrum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Retaining</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Review Model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Review of the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Revision</source>
      <translation>الإصدار</translation>
    </message>
    <message>
      <source>Ribbed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rigid share of the end zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Role</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Role, material, supports and loads of the selected objects</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rolled I</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof finishes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roof live load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Room for two end columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Root radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Round bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Round hoop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row} does not have one cell under each heading. Mend or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rule</source>
      <translation>القاعدة</translation>
    </message>
    <message>
      <source>Rules applied</source>
      <translation>القواعد المطبقة</translation>
    </message>
    <message>
      <source>Rules of detailing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SA: hard rock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SB: rock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SC: very dense soil, soft rock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SD: stiff soil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SE: soft or untested soil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SF: needs a site study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Same mark</source>
      <translation>من النموذج نفسه</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale of the elastic results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scaling to the static base shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>School corridors and stairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section, if not as drawn (such as IPE300)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>See the analytical model as it was understood, and its problems</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seed and Whitman</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SeisWorkbench met a fault of its own and stopped: {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SeisWorkbench needs these Python packages: {names}.

Install the workbench again with the Addon Manager, which offers to add them. Or run, on Debian and Ubuntu:
    sudo apt install {debian}
and elsewhere, with the python in FreeCAD's bin folder:
    python -m pip install {pip}

Then restart FreeCAD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SeisWorkbench {version} · model {fingerprint}</source>
      <translation>SeisWorkbench {version}، بصمة النموذج {fingerprint}</translation>
    </message>
    <message>
      <source>Seismic Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic analysis and design of buildings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic axial forces in the column above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic axial forces in the column below</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic coefficient Ca</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic coefficient Cv</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic coefficients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic combinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic earth thrust</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic load cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic weight</source>
      <translation>الحمل الزلزالي</translation>
    </message>
    <message>
      <source>Seismic weight W</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic weight W = {weight:.0f} kN</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic weight at its top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a concrete beam, column or wall first, in the 3D view or in the results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select the objects first, in the 3D view or in the tree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Selection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Service combinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Settlement joints are provided where heights or soils differ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape of the building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape of the gravity load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share in the columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the shear taken by the frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear Vy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear Vz</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear across a diaphragm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear across the force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear along x</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear along y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear and confinement of round columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear by the spectrum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear from a diaphragm into a wall and its collectors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear from dead load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear from earthquake, with ρ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear from live load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear in the end zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear in the middle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear in the middle zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear of a coupling beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear of a coupling beam with diagonals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear of a deep coupling beam without diagonals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear of a narrow pier with both ends hinged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear of a short coupling beam without diagonal bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear of a slab along a wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear of each element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear of the joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear out of a wall's plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear strength of a wall</source>
      <translation>مقاومة الجدار للقص</translation>
    </message>
    <message>
      <source>Shear strength of a wall, by ACI 318</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear stress in a wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear taken by elements that are not of the system named</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear that the beams' bars put into a joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear, earthquake along X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear, earthquake along Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheltered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Short leg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side along x</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side along y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side bars for torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side bars, both faces together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sign of compression</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signatures and date</source>
      <translation>التوقيع والتاريخ</translation>
    </message>
    <message>
      <source>Site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site and system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site, structural system, materials and loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size</source>
      <translation>الأبعاد</translation>
    </message>
    <message>
      <source>Size along X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size along Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size of a block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size of a small opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size of side bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slab</source>
      <translation>بلاطة</translation>
    </message>
    <message>
      <source>Slab bars beside a beam, over the slab's section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slab bars that act with a beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slab bars that act with the top bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slab thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slabs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slabs hold the top flanges of their beams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slabs too thin to go without a calculation of deflection: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slabs: bending steel, shear along beams and in ribs, deflections and cracks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slenderness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slenderness is ignored up to k lu / r = 40</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slenderness of a wall in bending</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slenderness up to which wind needs no dynamic study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slenderness {direction}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sliding at a construction joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slunfeh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snow drifts and ice need no allowance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snow is not checked. Enter loads.altitude_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snow load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snow load, if not from the altitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snow over 1.5 kPa is in W</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snow, which was not entered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>So slender a building needs a dynamic wind study.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soft storey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soil SF has no tabulated coefficients. Enter Ca and Cv from the site study.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soil profile type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solid bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solid bars if few, else centre lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solving the structure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some bars entered for {names} match no element. Enter them again, or discard them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing of hoops for torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing of hoops in the end zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing of hoops in the joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing of hoops in the middle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing of staggered holes across the force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing of stirrups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing of web bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing of web stiffeners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Span type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spandrel {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spans along X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spans along Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special boundary elements by displacement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special boundary elements by stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special concentric bracing with steel special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special frame, appendix Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special frame, local</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special walls with special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special, as a flange</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special, by both methods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special, by displacement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special, by stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectral acceleration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectrum from a site study, 5 % damping</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Splice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Splitting steel in the end joints of long beams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stability coefficient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stability index under factored load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stagger of the holes along the force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start: x, y and z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Starter bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Starting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Static base shear</source>
      <translation>قوة القص القاعدي الستاتيكية</translation>
    </message>
    <message>
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel along the wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel bracing that carries gravity load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel by diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel eccentric bracing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel is net of waste. It leaves out elements with no designed bars, such as slabs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel member</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel of one end column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel ordinary bracing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel ordinary frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel ratio (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel special concentric bracing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel special truss frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel throughout the span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffness factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffness factor: {kind}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffness factors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffness of walls and columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrup spacing in a coupling beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrups and side bars of a coupling beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrups are closed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrups in the end zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrups in the middle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stored goods and fixed equipment are entered; the base is the top of the foundations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey</source>
      <translation>الطابق</translation>
    </message>
    <message>
      <source>Storey drift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey drift (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey forces along {axis}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey forces and torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey heights, upwards; the last repeats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey shear</source>
      <translation>القص الطابقي</translation>
    </message>
    <message>
      <source>Storey shear and overturning, unreduced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey shear shared by the hand method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storeys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storeys, from the bottom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Straight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength of the bottom bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength of the storey above over the storey's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength of the top bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength reduction factor Ω</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strength reduction factors of frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strong column, weak beam, with the bars at 1.25 times their yield</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strong column, weak beam, with the bars at their yield</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Structural mechanics</source>
      <translation>ميكانيك الإنشاءات</translation>
    </message>
    <message>
      <source>Structural system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Structural wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Studios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sum along X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sum along Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sum of the beams' probable moments at a joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Summary</source>
      <translation>موجزة</translation>
    </message>
    <message>
      <source>Summary of the calculations</source>
      <translation>موجز المذكرة الحسابية</translation>
    </message>
    <message>
      <source>Supervised garages, no vehicle over 3 t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Support at its foot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surcharge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface factor, taken as windward and leeward together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sustained share of the axial force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Symmetry of the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Syrian Arab Code</source>
      <translation>الكود العربي السوري</translation>
    </message>
    <message>
      <source>Syrian Arab Code, as in Reinforced Concrete 4, {place}</source>
      <translation>الكود العربي السوري، كما في الخرسانة المسلحة 4، {place}</translation>
    </message>
    <message>
      <source>Syrian Arab Code, {clause}</source>
      <translation>الكود العربي السوري، {clause}</translation>
    </message>
    <message>
      <source>Syrian code, equation 4-3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Syrian code, equation 4-4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Syrian steel code 2020, {clause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>System along X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>System along Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>System in the other direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>System permitted in the zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table</source>
      <translation>الجدول</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>الجداول</translation>
    </message>
    <message>
      <source>Tabulated {symbol}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Takes tension only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tee</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ten storeys with a core and special frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tension steel beyond compression steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tests of the bars show fu ≥ 1.25 fy, elongation ≥ 12% and a real yield at most 60 MPa above the design's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is over {limit} objects. Use fewer spans or storeys.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is over {limit} rows of forces. Choose fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Python package {name} is missing. Install it with: pip install {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Rayleigh period needs fc_MPa or Ec_MPa, and no T_analysis_s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The SeisWorkbench data in this document is damaged. Open a backup, or delete the SeisWorkbench group.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Syrian text permits concrete intermediate frames in zone 3; UBC-97 does not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bars fit in the coupling beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bars of a beam that meets it are not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The building buckles under its own weight at {names}. Stiffen it there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The building could not be analysed.</source>
      <translation>تعذّر تحليل المبنى.</translation>
    </message>
    <message>
      <source>The building has {count} members and the limit is {most}. Check each block separately.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The building is irregular: {types}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The building is not exempt from seismic calculation, because of {bars}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The building is residential or industrial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calculation gave no number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The centres of mass and rigidity are more than 5 % of the plan apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The checking authority accepts the method for Ω in walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The checking authority accepts true lever arms for the bending of walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The code exempts this building from seismic calculation. It is analysed all the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The code gives no snow load above 2500 m. Enter loads.snow_kPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The code's text gives no coefficients for roofs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The columns carry no beam or slab, so this is not a whole building. Draw its floors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The displacement of the wall is not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The document has no solids to check. Draw walls, columns, beams and slabs, or open an example.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The document is empty. Draw walls, columns, beams and slabs, or use New Building or Open Example.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The drawings require the walls' construction joints roughened to 6 mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The earth pressure on it is not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The final dead loads, partitions included, are within 10 % of those assumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first and last stations are the faces. The span takes the largest sagging between them, and the largest hogging in the middle half.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The floor needs elements that are stiff along X and along Y.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The floors act as rigid diaphragms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The floors are analysed as rigid, so the forces round a recess or an opening are not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The floors are tied round their recesses and large openings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The floors of {blocks} are at different levels: a slab could strike a column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The force on a floor is Fx = (V − Ft) wx hx / Σ wi hi. The top floor takes Ft too, if T is over 0.7 s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frames alone are designed for 25 % of V</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frames cannot stand without the walls or braces. Choose a system that is not dual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gust speed and exposure agree with local records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hand method beside the 3D analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hand method takes each wall as a separate gross cantilever. Both columns are Eh under the static method. The design uses the 3D analysis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hidden originals of copies were left out: {names}. Show any that is real.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The importance category is right for the occupancy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The input</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The largest forces of all stations are taken together, as if uniform.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The largest object, {name}, is {size:.3g} mm long. If the model was drawn in metres, scale it by 1000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The live load is under the 2 kPa of a dwelling or an accessible roof. Enter the floor's use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lower bound governs the base shear.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model as drawn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model cannot tell of {types}, so it is taken as present. Declare it in analysis.regular if not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model or its settings changed after the check. What follows is of the earlier model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name of a report must end in .pdf or .html.</source>
      <translation>يجب أن يكون ملف المذكرة من النوع pdf أو html.</translation>
    </message>
    <message>
      <source>The openings of {name} leave no wall. Set its role to ignore.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The order of construction, creep, and the flexibility of the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The period governs the base shear.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reactions balance the base shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reactions balance the dead load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reduced depth picks the balanced point only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reinforcement makes no storey weaker than the one above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roof can shed snow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The roof carries the larger of live load and snow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rules of ACI 318 for gravity frames, flat slabs and diaphragms may stand for clauses Z-11 and Z-13</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same section passes with {bars}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same size passes with {bars}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scale is at least I / R</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The section's plates and radii do not fit in its depth and width. Check their units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shear of walls need not be raised for flexural overstrength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The slab bars counted at the joints are anchored</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The smaller R acts in both directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The soil type comes from a site report with the tests that the code asks for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The static method is permitted: the building is regular and at most 73 m high.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The static method is permitted: the irregular building has at most 5 storeys and 20 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The storey below has special boundary elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The structure buckles under its gravity load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The system is built and detailed as its R demands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table does not give the unit of {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table does not say which sign compression has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has load cases but no combinations. Are they factored?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has no {names}. Add each as a column, of zeros if it is nil.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has over {limit} rows. Export fewer elements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table's units are {units}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tests are not installed with the package. Run ./seis test in a copy of the source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The top flange is held all along</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The upper bound governs the base shear.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The verdict holds only with the declarations, and not for what is listed as not covered.</source>
      <translation>لا يصح الحكم إلا مع إقرارات المهندس، ولا يشمل ما ورد تحت عنوان «غير مشمول».</translation>
    </message>
    <message>
      <source>The verdict says nothing about these.</source>
      <translation>لا يشمل الحكم ما يلي.</translation>
    </message>
    <message>
      <source>The walls along {axis} lie close together. Walls near the perimeter resist twist better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The walls along {axis} lie on one line. Two or more lines are advised.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The walls need {count:.0f} elements and the limit is {most}. The largest are {names}: check their sizes, and set walls that are not structural to masonry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worst element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worst of {count} selected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The zone is that of the official map; in zone 4, so are the fault and its distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are more legs {direction} than bars for them to hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are more storey heights than storeys.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are several tables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are too few legs {direction} to hold the bars.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no analysed model to export. Run the check first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no file {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no load combination to check it under.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no section {name}. Did you mean {nearest}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is not enough memory for this model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These bars pass, with end columns of {lbe:.0f} mm: {bars}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These bars pass: {bars}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These bars were designed. Once kept, they are checked and never replaced.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These columns are outside the seismic system and yield under its drift. They are detailed for that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These columns are too short for a lap of their bars. Use couplers, or run the bars through the storey.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These elements have no designed bars: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These faces may be floors or walls, but have no thickness: {names}. Assign one, or ignore them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These lie within other elements, so their loads would be lost: {names}. Assign the loads to those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These members have no solid shape: {names}. Mend them, or ignore them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These output cases are left out: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These walls crack, and take the lower factor: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These were taken as masonry, which is only weight, for their material, name or thinness: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>They replace any bars generated before. Red bars are of failing elements, and grey of unchecked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness of a face drawn without one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness {thickness:.0f} mm passes under these forces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thin special boundary element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This calculation does not check these forces of the table: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This calculation has no list of forces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This document was saved by a newer SeisWorkbench. Update the workbench to use it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is a review of the model, not a check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is not a table. Give a CSV or xlsx file, or cells from a spreadsheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This needs Qt, which comes with FreeCAD. Install FreeCAD, or: pip install PySide6-Essentials</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This period_method needs the walls parallel to the force. Enter walls.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This program's choice</source>
      <translation>اختيار هذا البرنامج</translation>
    </message>
    <message>
      <source>Those options go together: seis calc FILE.json --forces TABLE</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tie spacing in an end column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Title block</source>
      <translation>بيانات المشروع</translation>
    </message>
    <message>
      <source>To be declared; taken as present</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To declare: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Toe radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Toilets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Top bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Top bars, and the same at the bottom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Topping of a ribbed slab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Torque</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Torque T</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Torsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Torsion never relieves an element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Torsional irregularity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Torsional shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total of case {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Triangular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tributary areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two T16 bars round every opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two bars throughout, top and bottom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two bottom bars of a flat slab run through each column's core, each way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two curtains of bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two end columns of {lbe:.0f} mm do not fit in this wall. Check it with rc-column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two-way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type of the nearest fault (zone 4)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Types of column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>UBC-97, {clause}</source>
      <translation>UBC-97, {clause}</translation>
    </message>
    <message>
      <source>Ultimate reactions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ultimate strength, if not the grade's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unbalanced moments by the direct design method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unconfirmed and adopted rules</source>
      <translation>القواعد غير المؤكدة والقواعد التي اعتمدها البرنامج</translation>
    </message>
    <message>
      <source>Understood as: {kinds}. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unfactored dead shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unfactored live shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unfactored seismic shear, with ρ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Uniform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Uniform steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Units</source>
      <translation>الواحدات</translation>
    </message>
    <message>
      <source>Units of force and length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unknown key {key}. Did you mean {nearest}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Untitled project</source>
      <translation>مشروع بلا اسم</translation>
    </message>
    <message>
      <source>Unused roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unused roof, sloping over 10°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use of the floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use of the floors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use of the roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use of the wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Utilisation</source>
      <translation>نسبة الاستخدام</translation>
    </message>
    <message>
      <source>Utilisation (slabs are not shown)</source>
      <translation>نسبة الاستخدام (البلاطات غير ظاهرة)</translation>
    </message>
    <message>
      <source>Utilisation is the largest ratio of strength or drift. Rules of detailing only pass or fail.</source>
      <translation>نسبة الاستخدام هي أكبر نسبة للمقاومة أو للإزاحة. أما الاشتراطات الإنشائية فمحققة أو غير محققة فقط.</translation>
    </message>
    <message>
      <source>Utilisation, from the opposite corner</source>
      <translation>نسبة الاستخدام، من الزاوية المقابلة</translation>
    </message>
    <message>
      <source>Utilisation: {topic}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verdict: {verdict}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verdict: {verdict}. Elements: {passed} pass, {failed} fail, {unchecked} not checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical component, over the dead load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical steel of a squat wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical steel required by the three methods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical web bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Very humid (coastal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wall</source>
      <translation>جدار</translation>
    </message>
    <message>
      <source>Wall marks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wall thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls and columns need fc_MPa or Ec_MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls are of normal-weight concrete, with bars of fu ≥ 1.25 fy and elongation ≥ 12%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls parallel to the force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls that crack are analysed again, softer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls with concrete intermediate frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls with local intermediate frames taking 25 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls with local intermediate frames taking 50 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls with local special frames taking 25 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls with local special frames taking 50 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls with no known material were taken as reinforced concrete shear walls: {names}. If any is masonry the results are unsafe. Assign each its role.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Walls with steel ordinary frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warehouses and factory stores</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warning: {message}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warnings</source>
      <translation>تنبيهات</translation>
    </message>
    <message>
      <source>Weak storey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Web thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weighing elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight of a floor over that of the next</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight of partitions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight that goes straight to the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Welded I</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What fails or is not checked</source>
      <translation>ما لم يتحقق أو لم يُدقَّق</translation>
    </message>
    <message>
      <source>What follows from each irregularity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is left blank comes from the drawing and the project settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where they apply, also: {rules}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Widest gap that is an error of drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of a beam over its column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of a seismic joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of a slender coupling beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of each plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of slab carried</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of the facade across the wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of the joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind forces on the floors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind is not checked. Enter a city, gust speed or region in loads.wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind uplift of a light roof</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind, which was not entered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With earthquake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no designed bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With these bars, others no longer pass: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With these forces, {changes} passes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within 2.5%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Workmanship and supervision justify the R of the frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the analytical model as an OpenSeesPy script</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the calculation report as PDF or HTML, in English or Arabic</source>
      <translation>كتابة المذكرة الحسابية بصيغة PDF أو HTML، بالإنكليزية أو بالعربية</translation>
    </message>
    <message>
      <source>Writing the files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writing the report</source>
      <translation>كتابة المذكرة</translation>
    </message>
    <message>
      <source>Wrote {file}</source>
      <translation>كُتب الملف {file}</translation>
    </message>
    <message>
      <source>X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X and Y are the building's own axes. Storeys count from 1; a beam or slab belongs to the storey under it.</source>
      <translation>المحوران X وY هما محورا المبنى. يبدأ ترقيم الطوابق من 1، ويتبع الجائز والبلاطة الطابق الذي تحتهما.</translation>
    </message>
    <message>
      <source>X is at {angle} in the document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X of the centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Y of the centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yes</source>
      <translation>نعم</translation>
    </message>
    <message>
      <source>Yield strength of hoops, if different</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yield strength of the bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yield strength, if not the grade's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone 4 needs the nearest fault. Enter source_type and source_distance_km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone factor Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone factor, if between this zone's and the next lower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone {zone}, Z = {Z:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a group of keys in braces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>adopted by this program</source>
      <translation>اعتمدها هذا البرنامج</translation>
    </message>
    <message>
      <source>along x</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>along y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an eccentricity over 10 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as in the source</source>
      <translation>كما في المصدر</translation>
    </message>
    <message>
      <source>at {axis} = {position:.2f} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bar_diameters_mm needs at least one size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>block {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>blocks {a} and {b}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bottom, left support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bottom, right support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bottom, span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>columns over 6 m apart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>depth {size:g} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>effective_depth_mm must be between half of depth_mm and the whole of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>end zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>eq.</source>
      <translation>العلاقة</translation>
    </message>
    <message>
      <source>eqs.</source>
      <translation>العلاقات</translation>
    </message>
    <message>
      <source>f'c {strength:g} MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>forces needs at least one combination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>frames.level cannot be {given}: this system and zone need {needed} frames. Raise it or leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the parent code</source>
      <translation>من الكود الأصل</translation>
    </message>
    <message>
      <source>from_m and to_m each need three numbers: x, y and z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fy {strength:g} MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fyt {strength:g} MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>h_mm must be the larger size of the section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>holes needs flange_count, web_count or count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>input.code is missing. Use one of: {allowed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>input.effective_depth_mm must be less than input.depth_mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>input.forces is empty. Enter at least one combination.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>input.{key} is missing. This beam needs it: enter it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its importance, material or irregularity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its slenderness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>joint at the top, {direction}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>joint between the floors, {direction}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>layers needs at least one layer, each at a depth_mm less than the section's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>legs_across must be at most the end column's {rows} rows of bars.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>middle zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>neighbour {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>objects has {name} twice, by its Name and by its Label. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>objects: no object has the Name or Label "{key}". Did you mean "{nearest}"?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>objects: several objects have the Label "{key}". Use a Name: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>required</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>site.spectrum needs at least two points, in order of rising period.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>storey {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>storeys is empty. Enter at least one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>supports of {size:g} mm along the beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>thickness {size:g} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>to</source>
      <translation>إلى</translation>
    </message>
    <message>
      <source>top, left support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>top, right support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>top, span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>topping {size:g} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>true or false</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unconfirmed</source>
      <translation>غير مؤكدة</translation>
    </message>
    <message>
      <source>width {size:g} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{bars} (entered)</source>
      <translation>{bars} (مُدخل)</translation>
    </message>
    <message>
      <source>{choice} (default)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} bars cannot be shared between the four faces. Enter an even count of at least 4, and bars_along_x from 2 to half of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} beams and columns are outside the seismic system, and are pinned.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} elements were understood, and can be analysed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} more labels: zoom in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} gives the key {key} twice. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no "{key}". See: seis calc --list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is an old or protected workbook. Save it as xlsx or CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is damaged, or is not a workbook. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is larger than the limit of {limit} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a FreeCAD document, or is damaged ({why}). Give a .FCStd or .ifc file, or try its backup.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a whole IFC file. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not valid JSON at line {line}, column {column}: {why}. Look for a missing comma, quote or brace; a number with a decimal comma goes in quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not written, since the building could not be analysed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not written: install the Python package {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} must hold one JSON object, in braces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{flag} cannot write to {file}. Choose another place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{flag} needs a file name like {pattern}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{flag} would write over {file}. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} cannot be in "{unit}". Use a unit such as {example}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} cannot be {value}. Use one of: {allowed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} is empty. Fill it in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} is given twice. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} is missing ({label}). It has no default: enter it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} must be a group of keys in braces, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} must be a number, not "{value}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} must be a whole number, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} must be at least {low:g}, not {value:g}. Check its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} must be at most {high:g}, not {value:g}. Check its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} must be greater than zero, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key} must be {expected}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key}: "{value}" could be {thousands} or {decimal}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{key}: "{value}" could be {thousands} or {decimal}. Write one of those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{kind}, storey {storey}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label} is missing. It has no default: enter it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{label}, storey {storey}</source>
      <translation>{label}، الطابق {storey}</translation>
    </message>
    <message>
      <source>{label}: the table has several.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} و{count} غيرها</translation>
    </message>
    <message>
      <source>{name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has a role, but was not read. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no area to load. Give it a point or a line load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no length to load. Give it a point or an area load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has only one of its Max and Min rows. Export both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {size:.0f} m long. Check the model's units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} needs at least three stations along the beam.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} needs {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, ratio {ratio:.2f}</source>
      <translation>{name}، النسبة {ratio:.2f}</translation>
    </message>
    <message>
      <source>{name}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{parts}: up to {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part}: {remedy}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{size} passes with {bars}, f'c = {fc:g}, fy = {fy:g} and fyt = {fyt:g} MPa, under the same forces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{size} passes with {bars}, under the same forces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{system}: not permitted in zone {zone}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{walls}: end columns are longer than a fifth of the wall.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{walls}: shorter than is advised for the height. This is acceptable if the drift passes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{walls}: special boundary elements are thinner than 1/16 of the clear height, and may buckle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{walls}: the axial force is over 0.35 N0, so UBC-97 would not count them as resisting earthquake.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{why} Give --{option} with one of: {allowed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{x:g} x {y:g} mm</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>

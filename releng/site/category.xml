<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="unstuck" label="Unstuck"/>
  <feature id="dev.unstuck.feature">
    <category name="unstuck"/>
  </feature>
  <feature id="dev.unstuck.sirius.feature">
    <category name="unstuck"/>
  </feature>
</site>

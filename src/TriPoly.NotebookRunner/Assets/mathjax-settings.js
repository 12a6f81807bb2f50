// MathJax 3.2.2, Copyright The MathJax Consortium, under the Apache License 2.0.
// Only prose is typeset, and the context menu is off because its options fetch further scripts.
window.MathJax = {
  startup: { elements: ['.math'] },
  options: { enableMenu: false },
  tex: { packages: { '[-]': ['noundefined', 'autoload', 'require'] } },
  svg: { fontCache: 'global' },
};

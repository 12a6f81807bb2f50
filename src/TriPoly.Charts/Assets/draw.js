// Draws every chart element that is still waiting. Each holds its figure as JSON.
window.tripolyDraw = function () {
  document.querySelectorAll('.tripoly-chart[data-state="waiting"]').forEach(function (element) {
    const figure = JSON.parse(element.querySelector('script').textContent);
    const modeBarButtonsToRemove = ['select2d', 'lasso2d', 'zoomIn2d', 'zoomOut2d', 'autoScale2d'];
    const config = { responsive: true, displaylogo: false, typesetMath: false, modeBarButtonsToRemove };
    element.dataset.state = 'drawing';
    window.Plotly.newPlot(element, figure.data, figure.layout, config).then(function () {
      element.dataset.state = 'drawn';
    });
  });
};
window.tripolyDraw();

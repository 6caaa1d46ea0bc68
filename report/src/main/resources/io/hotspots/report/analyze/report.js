
/* Builds each participant's charts when they come into view, or when the page is printed. */
(() => {
  'use strict';
  const waiting = new Set(document.querySelectorAll('.charts'));
  const groups = [];

  function show(holder, person, view, group) {
    group.plots.splice(0).forEach(plot => plot.destroy());
    const buttons = Panels.element('div', 'views');
    person.views.forEach(other => {
      const button = Panels.element('button', '', other.label);
      button.setAttribute('aria-pressed', other === view);
      button.onclick = () => {
        show(holder, person, other, group);
        holder.querySelector('[aria-pressed=true]').focus({preventScroll: true});
      };
      buttons.append(button);
    });
    const scanned = view.scanShown || group.scan;
    if (!view.scanShown && view.panels.length) {
      const box = Object.assign(Panels.element('input', ''), {type: 'checkbox', checked: group.scan});
      box.onchange = () => {
        group.scan = box.checked;
        show(holder, person, view, group);
        holder.querySelector('input').focus({preventScroll: true});
      };
      const label = Panels.element('label', '', ' Show the scan');
      label.title = 'The scan proposes changes. Each finding has a test of its own, so it need not match a peak.';
      label.prepend(box);
      buttons.append(label);
    }
    buttons.append(Panels.element('small', '', 'Drag across a chart to zoom; double-click to go back.'));
    holder.replaceChildren(buttons, Panels.key(view.courses, person));

    const days = data => person.calendars[data.calendar];
    const values = person.series.flatMap((series, i) => {
      const course = view.courses[i];
      return !series.values.length ? [] : [
        [Panels.variable, {series, days: days(series), course}],
        ...course.features.map(data => [Panels.feature, {data, days: days(data), course}]),
      ];
    });
    const scans = scanned ? view.panels.map(data => [Panels.detectors, {data, days: days(data)}]) : [];
    [values, scans].forEach(charts => charts.forEach(([paint, chart], i) =>
      paint(holder, group, {...chart, showsDays: i === charts.length - 1})));
  }

  function draw(holder) {
    if (!waiting.delete(holder)) return;
    const person = JSON.parse(holder.nextElementSibling.textContent);
    const ends = [...person.calendars, ...person.series.map(series => series.asideDays)]
      .filter(days => days.length).flatMap(days => [days[0], days.at(-1)]);
    const whole = [Math.min(...ends) - 1, Math.max(...ends) + 1];
    const group = {
      holder, whole, dated: person.dated, events: person.events, scan: false, range: whole, plots: [], sync: holder.parentElement.id,
      zoom(min, max) {
        group.range = [min, Math.max(max, min + 2)];
        group.plots.forEach(plot => plot.setScale('x', {min, max: group.range[1]}));
      },
    };
    groups.push(group);
    show(holder, person, person.views[0], group);
  }

  const observer = new IntersectionObserver(
    entries => entries.filter(entry => entry.isIntersecting).forEach(entry => draw(entry.target)), {rootMargin: '1200px'});
  waiting.forEach(holder => observer.observe(holder));
  /* Drawing the first few at once keeps links to them from landing off the mark. */
  [...waiting].slice(0, 8).forEach(draw);

  const fit = width => groups.forEach(group => group.plots.forEach(plot =>
    plot.batch(() => plot.setSize({width: width ?? group.holder.clientWidth, height: plot.height}))));
  /* Paper gets the same charts from any screen. */
  const PRINTED_WIDTH = 1000;
  let printing = false;
  addEventListener('beforeprint', () => {
    printing = true;
    [...waiting].forEach(draw);
    fit(PRINTED_WIDTH);
  });
  addEventListener('afterprint', () => {
    printing = false;
    fit();
  });
  addEventListener('resize', () => printing || fit());
})();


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
    buttons.append(Panels.element('small', '', 'Drag across a chart to zoom; double-click to go back.'));
    holder.replaceChildren(buttons, Panels.key(view.courses, person.series));

    const drawn = person.series.filter(series => series.values.length);
    drawn.forEach(series => Panels.variable(holder, group, {
      series,
      days: person.calendars[series.calendar],
      course: view.courses[person.series.indexOf(series)],
      showsDays: series === drawn.at(-1),
    }));
    view.panels.forEach(data => Panels.detectors(holder, group, {
      data, days: person.calendars[data.calendar], showsDays: data === view.panels.at(-1),
    }));
  }

  function draw(holder) {
    if (!waiting.delete(holder)) return;
    const person = JSON.parse(holder.nextElementSibling.textContent);
    const ends = [...person.calendars, ...person.series.map(series => series.asideDays)]
      .filter(days => days.length).flatMap(days => [days[0], days.at(-1)]);
    const whole = [Math.min(...ends) - 1, Math.max(...ends) + 1];
    const group = {
      holder, whole, dated: person.dated, range: whole, plots: [], sync: holder.parentElement.id,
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

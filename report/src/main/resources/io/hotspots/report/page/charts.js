
/* Draws the charts of one view. Every place is a share of the chart's size, so they fit any screen and any paper. */
const Charts = (() => {
  'use strict';
  const DAY_MS = 864e5;
  /* No computed line is drawn across more missing days than this, or than twice a series' usual step. */
  const BRIDGED = 6;
  /* A peak many times the limit would flatten everything else. */
  const CLIP = 4;
  const MOST_DAY_TICKS = 8;

  function element(tag, className = '', text = '', style = {}) {
    const node = Object.assign(document.createElement(tag), {className, textContent: text});
    Object.assign(node.style, style);
    return node;
  }

  function shape(tag, attributes) {
    const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    return node;
  }

  const dayLabel = (dated, day) => dated ? new Date(day * DAY_MS).toISOString().slice(0, 10) : 'day ' + day;
  const number = (value, digits) => value.toLocaleString('en', {
    maximumSignificantDigits: digits, notation: Math.abs(value) >= 1e15 || (value && Math.abs(value) < 1e-6) ? 'scientific' : 'standard'});
  const extent = values => values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);

  /* The round numbers in a range, at least so far apart. */
  function rounds(low, high, rough) {
    const unit = 10 ** Math.floor(Math.log10(rough)), step = unit * ([1, 2, 5].find(factor => unit * factor >= rough) ?? 10);
    const first = Math.ceil(low / step);
    return Array.from({length: Math.floor(high / step) - first + 1}, (_, i) => (first + i) * step + 0);
  }

  /* Month starts on a long range of dates, and whole days otherwise. */
  function dayTicks(dated, [first, last]) {
    if (!dated || last - first <= 100) return rounds(first, last, Math.max(1, (last - first) / MOST_DAY_TICKS));
    const months = Math.ceil((last - first) / 30.4 / MOST_DAY_TICKS), date = new Date((first - 1) * DAY_MS), found = [];
    date.setUTCMonth(date.getUTCMonth() + 1, 1);
    for (; date / DAY_MS <= last; date.setUTCMonth(date.getUTCMonth() + months)) found.push(date / DAY_MS);
    return found;
  }

  /* The rows of a line, in runs that no gap of more than so many days interrupts. */
  function runs(days, bridged) {
    const found = [];
    days.forEach((day, row) => row && day <= days[row - 1] + 1 + bridged ? found.at(-1).push(row) : found.push([row]));
    return found;
  }

  function bridge(days) {
    const steps = days.slice(1).map((day, row) => day - days[row]).sort((a, b) => a - b);
    return Math.max(BRIDGED, 2 * (steps[steps.length >> 1] ?? 0));
  }

  /* The pieces of a level that lie outside the long gaps. */
  function withoutGaps(level, days) {
    const at = (day, start, end) => start + (end - start) * (day - level.from) / (level.to - level.from);
    return runs(days, bridge(days)).map(run => [Math.max(level.from, days[run[0]] - 0.5), Math.min(level.to, days[run.at(-1)] + 0.5)])
      .filter(([from, to]) => from < to).map(([from, to]) => ({
        ...level, from, to, start: at(from, level.start, level.end), end: at(to, level.start, level.end),
        startSpread: at(from, level.startSpread, level.endSpread), endSpread: at(to, level.startSpread, level.endSpread),
      }));
  }

  /* The range of a chart's values with some room around them. Those that were set aside do not stretch it. */
  function valueRange(chart) {
    const of = test => chart.lines.filter(test).flatMap(line => line.values);
    const used = [...of(line => line.role !== 'aside'), ...chart.levels.flatMap(level => [level.start, level.end])];
    let [low, high] = extent(used.length ? used : of(() => true));
    const limit = extent([...of(line => line.role === 'limit'), ...chart.levels.filter(level => level.kind === 'limit').map(level => level.start)])[1];
    if (limit > 0) [low, high] = [0, Math.min(high, CLIP * limit)];
    const margin = (high - low || Math.abs(high) || 1) * 0.1;
    return [low - margin, high + margin];
  }

  function paths(chart, x, y) {
    const point = (line, row) => x(line.days[row]).toFixed(3) + ' ' + y(line.values[row]).toFixed(2);
    const through = (line, bridged) => runs(line.days, bridged).map(run => 'M' + run.map(row => point(line, row)).join('L') + 'h0').join('');
    const dots = line => line.days.map((_, row) => 'M' + point(line, row) + 'h0').join('');
    const role = name => chart.lines.filter(line => line.role === name);
    const [upper] = role('upper');
    return [
      ...chart.levels.filter(level => level.startSpread || level.endSpread).map(level => ['spread',
        `M${x(level.from)} ${y(level.start - level.startSpread)}V${y(level.start + level.startSpread)}`
        + `L${x(level.to)} ${y(level.end + level.endSpread)}V${y(level.end - level.endSpread)}z`]),
      ...role('lower').map(lower => ['band', runs(lower.days, bridge(lower.days)).map(run =>
        'M' + [...run.map(row => point(lower, row)), ...run.reverse().map(row => point(upper, row))].join('L') + 'z').join('')]),
      ...role('values').flatMap(line => [['joined', through(line, 0)], [line.days.length > 250 ? 'values dense' : 'values', dots(line)]]),
      ...chart.levels.map(level => [level.kind, `M${x(level.from)} ${y(level.start)}L${x(level.to)} ${y(level.end)}`]),
      ...['course', 'limit', 'curve'].flatMap(role).map(line => [line.style, through(line, bridge(line.days))]),
    ];
  }

  function paint(chart, ticks, [first, last]) {
    const [low, high] = chart.range;
    const x = day => 100 * (day - first + 0.5) / (last - first + 1), y = value => 100 * (high - value) / (high - low);
    const svg = shape('svg', {viewBox: '0 0 100 100', preserveAspectRatio: 'none', 'aria-hidden': true});
    const grid = ticks.map(day => `M${x(day)} 0V100`).join('') + chart.ticks.map(value => `M0 ${y(value)}H100`).join('');
    svg.append(...[['grid', grid], ...paths(chart, x, y)].map(([style, d]) => shape('path', {class: style, d})));
    const marks = chart.marks.map(mark => Object.assign(
      element('i', mark.kind, '', {left: x((mark.from + mark.to) / 2) + '%', width: x(mark.to) - x(mark.from) + '%'}), {title: mark.title}));
    /* A value beyond the axis stands at its edge. */
    const symbols = chart.lines.filter(line => ['filled', 'aside'].includes(line.role)).flatMap(line => line.days.map((day, row) =>
      element('b', line.role, '', {left: x(day) + '%', top: Math.max(4, Math.min(96, y(line.values[row]))) + '%'})));
    chart.plot.replaceChildren(...marks, svg, ...symbols, chart.cursor);
    chart.axis.replaceChildren(...chart.ticks.map(value => element('span', '', number(value, 12), {top: y(value) + '%'})));
  }

  /* What a chart holds on one day, and never on a day nearby. */
  function reading(chart, day) {
    const told = chart.lines.filter(line => !['lower', 'upper'].includes(line.role) && line.days.includes(day)).map(line => {
      const value = line.values[line.days.indexOf(day)];
      return line.role === 'values' ? number(value, 12) : line.role === 'filled' ? line.label : (line.role === 'course' ? 'course' : line.label) + ' ' + number(value, 6);
    });
    return told.join(', ') || 'no value';
  }

  function key(charts) {
    const symbols = new Map(charts.flatMap(chart => [
      ...chart.lines.filter(line => line.role !== 'values').map(line => [line.label, line.style]),
      ...[...chart.levels, ...chart.marks].map(item => [item.label, item.kind]),
    ]).filter(([label]) => label));
    const box = element('p', 'key');
    symbols.forEach((style, label) => {
      box.append(element('span', '', label));
      box.lastChild.prepend(element(['filled', 'aside'].includes(style) ? 'b' : 'i', style));
    });
    return box;
  }

  /* A chart's data, with its scale and its elements. */
  function prepare(given, drawing) {
    const chart = {...given, lines: given.lines.map((line, i) => ({
      ...line, days: drawing.calendars[drawing.traces[line.trace].calendar], values: drawing.traces[line.trace].values,
      style: line.role === 'curve' ? 'curve n' + i % 4 : line.role,
    })).filter(line => line.days.length)};
    chart.days = [...new Set(chart.lines.flatMap(line => line.days))]
      .filter(day => day >= drawing.span?.first && day <= drawing.span?.last).sort((a, b) => a - b);
    chart.levels = chart.levels.flatMap(level => withoutGaps(level, chart.days));
    chart.range = valueRange(chart);
    chart.ticks = rounds(...chart.range, (chart.range[1] - chart.range[0]) / (chart.evidence ? 4 : 6));
    Object.assign(chart, {
      figure: element('figure', chart.evidence ? 'evidence' : ''), plot: element('div', 'plot'), axis: element('div', 'axis'),
      dates: element('div', 'dates'), cursor: element('u'), readout: element('output'),
    });
    Object.assign(chart.plot, {tabIndex: 0, role: 'application', ariaLabel: `Chart of ${chart.title}. The arrow keys read its days.`});
    const caption = element('figcaption');
    caption.append(element('strong', '', chart.title), chart.evidence ? key([chart]) : '', chart.readout);
    chart.figure.append(caption, chart.axis, chart.plot, chart.dates);
    return chart;
  }

  /* Draws a view into its holder. Its charts share their days, their zoom and their cursor. */
  function draw(holder, drawing, view) {
    const charts = drawing.views[view].map(chart => prepare(chart, drawing)).filter(chart => chart.days.length);
    const whole = [drawing.span?.first, drawing.span?.last];
    let range = whole, current = null;

    function show(days) {
      const ticks = charts.length ? dayTicks(drawing.dated, days) : [];
      charts.forEach(chart => {
        paint(chart, ticks, days);
        chart.dates.replaceChildren(...ticks.map(day => [day, 100 * (day - days[0] + 0.5) / (days[1] - days[0] + 1)])
          .filter(([, left]) => left < 91)
          .map(([day, left]) => element('time', left > 75 ? 'late' : '', dayLabel(drawing.dated, day), {left: left + '%'})));
      });
    }

    function zoom(first, last) {
      range = [Math.max(whole[0], Math.round(first)), Math.min(whole[1], Math.round(last))];
      show(range);
      point(current);
    }

    /* Moves the cursor to a day; while the pointer drags, it covers the days from another one. */
    function point(day, from = day) {
      current = day;
      const share = days => 100 * days / (range[1] - range[0] + 1) + '%';
      charts.forEach(chart => {
        chart.readout.ariaLive = chart.plot === document.activeElement ? 'polite' : 'off';
        chart.readout.value = day === null ? '' : dayLabel(drawing.dated, day) + ': ' + reading(chart, day);
        Object.assign(chart.cursor.style,
          {display: day === null ? 'none' : 'block', left: share(Math.min(day, from) - range[0] + 0.5), width: share(Math.abs(day - from))});
      });
    }

    function followPointer({plot}) {
      let from = null;
      const dayAt = event => {
        const box = plot.getBoundingClientRect();
        return Math.max(range[0], Math.min(range[1], range[0] + Math.floor((event.clientX - box.left) / box.width * (range[1] - range[0] + 1))));
      };
      plot.onpointerdown = event => {
        from = event.pointerType === 'mouse' ? {day: dayAt(event), x: event.clientX} : null;
        plot.setPointerCapture(event.pointerId);
        point(dayAt(event));
      };
      plot.onpointermove = event => point(dayAt(event), from?.day);
      plot.onpointerup = event => {
        if (from && Math.abs(event.clientX - from.x) > 4 && Math.abs(dayAt(event) - from.day) > 1) zoom(...extent([from.day, dayAt(event)]));
        from = null;
      };
      plot.onpointerleave = event => event.pointerType === 'mouse' && point(null);
      plot.ondblclick = () => zoom(...whole);
    }

    function followKeys({plot, days}) {
      const go = day => {
        if (day < range[0] || day > range[1]) zoom(day - (range[1] - range[0]) / 2, day + (range[1] - range[0]) / 2);
        point(day);
      };
      const after = step => go(days.find(day => day >= current + step) ?? days.at(-1));
      const before = step => go(days.findLast(day => day <= current - step) ?? days[0]);
      const scale = factor => {
        const reach = Math.max(3, factor * (range[1] - range[0]) / 2);
        zoom(current - reach, current + reach);
      };
      const keys = {
        ArrowRight: () => after(1), ArrowLeft: () => before(1), PageDown: () => after(7), PageUp: () => before(7),
        Home: () => go(days[0]), End: () => go(days.at(-1)), '+': () => scale(0.5), '-': () => scale(3), Escape: () => zoom(...whole),
      };
      plot.onfocus = () => point(current ?? Math.min(range[1], days.at(-1)));
      plot.onblur = event => holder.contains(event.relatedTarget) || point(null);
      plot.onkeydown = event => {
        if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        current ??= days.at(-1);
        keys[event.key]();
      };
    }

    const [data, evidence] = [false, true].map(wanted => charts.filter(chart => chart.evidence === wanted));
    const help = element('p', 'help', 'Drag across a chart to zoom, and double-click to go back. In a chart, the arrow keys read each day; + and - zoom.');
    if (evidence.length) {
      const label = element('label', '', ' Show the search for changes');
      label.prepend(Object.assign(element('input'), {type: 'checkbox'}));
      help.append(label);
    }
    const longest = charts.flatMap(chart => chart.ticks).reduce((most, value) => Math.max(most, number(value, 12).length), 2);
    holder.style.setProperty('--axis', longest + 1 + 'ch');
    if (charts.length) holder.append(key(data), ...data.map(chart => chart.figure), help, ...evidence.map(chart => chart.figure));
    charts.forEach(followPointer);
    charts.forEach(followKeys);
    show(whole);
    return {whole: () => show(whole), asZoomed: () => show(range)};
  }

  return {draw};
})();

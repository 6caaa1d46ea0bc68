
/* The three kinds of chart: a variable with its findings, a tracked feature, and detectors against their threshold. */
const Panels = (() => {
  'use strict';
  const INK = '#1c2430', SOFT = '#566070', BLUE = '#0072b2', RED = '#b84a00', GREEN = '#007a5a';
  const SPREAD = 'rgba(0,114,178,.13)', SPELL = 'rgba(184,74,0,.09)';
  const CURVES = [[INK, []], [BLUE, [7, 3]], ['#009e73', [2, 2]], ['#cc79a7', [9, 3, 2, 3]], ['#e69f00', [4, 4]]];
  const DOTS = [2, 3], DASHES = [5, 4];
  const FONT = '12px system-ui, sans-serif';
  const DAY_MS = 864e5;
  /* No mean is drawn across more missing days than this. */
  const BRIDGED = 6;
  /* A peak many times the threshold would flatten everything else. */
  const CLIP = 4;

  const element = (tag, className, text) => Object.assign(document.createElement(tag), {className, textContent: text ?? ''});
  const dayLabel = (dated, day) => dated ? new Date(day * DAY_MS).toISOString().slice(0, 10) : 'day ' + day;
  const number = value => value.toLocaleString('en', {maximumSignificantDigits: 6});

  /* Each kind of hotspot has a texture as well as a colour. Rules take theirs in the order in which they are met. */
  const STRIPES = [null, 'rgba(0,158,115,.55)', 'rgba(204,121,167,.7)'];
  const rules = [];
  function hotspotFill(context, kind) {
    if (kind !== 'firm' && kind !== 'tentative' && !rules.includes(kind)) rules.push(kind);
    const index = Math.max(0, rules.indexOf(kind)) % STRIPES.length;
    const stripe = kind === 'tentative' ? 'rgba(214,140,0,.8)' : STRIPES[index];
    if (!stripe) return 'rgba(230,159,0,.33)';
    const size = 8 * devicePixelRatio;
    const tile = Object.assign(document.createElement('canvas'), {width: size, height: size});
    const pen = tile.getContext('2d');
    Object.assign(pen, {strokeStyle: stripe, lineWidth: devicePixelRatio});
    pen.moveTo(0, index === 2 ? 0 : size);
    pen.lineTo(size, index === 2 ? size : 0);
    pen.stroke();
    return context.createPattern(tile, 'repeat');
  }

  function line(context, colour, width, dash, x0, y0, x1, y1) {
    context.beginPath();
    context.strokeStyle = colour;
    context.lineWidth = width * devicePixelRatio;
    context.setLineDash(dash.map(length => length * devicePixelRatio));
    context.moveTo(x0, y0);
    context.lineTo(x1, y1);
    context.stroke();
  }

  function ring(context, x, y) {
    context.beginPath();
    context.setLineDash([]);
    context.arc(x, y, 3.5 * devicePixelRatio, 0, 2 * Math.PI);
    Object.assign(context, {fillStyle: '#fff', strokeStyle: INK, lineWidth: devicePixelRatio});
    context.fill();
    context.stroke();
  }

  function cross(context, x, y) {
    const arm = 3 * devicePixelRatio;
    line(context, '#8a93a0', 1, [], x - arm, y - arm, x + arm, y + arm);
    line(context, '#8a93a0', 1, [], x - arm, y + arm, x + arm, y - arm);
  }

  /* An episode is one box over its days. */
  function frame(context, left, right, top, bottom, dash) {
    context.fillStyle = SPELL;
    context.fillRect(left, top, right - left, bottom - top);
    [left, right].forEach(x => line(context, RED, 1, dash, x, top, x, bottom));
    line(context, RED, 2, dash, left, top + devicePixelRatio, right, top + devicePixelRatio);
  }

  function pointer(context, x, bottom) {
    const arm = 5 * devicePixelRatio;
    trace(context, [[x - arm, bottom], [x, bottom - 1.8 * arm], [x + arm, bottom]]);
    context.fillStyle = GREEN;
    context.fill();
  }

  function swatch(label, paint) {
    const canvas = Object.assign(element('canvas', ''), {width: 22 * devicePixelRatio, height: 12 * devicePixelRatio});
    canvas.style.width = '22px';
    paint(canvas.getContext('2d'), canvas.width, canvas.height);
    const item = element('span', '', label);
    item.prepend(canvas);
    return item;
  }

  const lineSwatch = (label, colour, dash) => swatch(label, (c, w, h) => line(c, colour, 1.5, dash, 0, h / 2, w, h / 2));

  function key(courses, {series, events}) {
    const box = element('p', 'key');
    new Set(courses.flatMap(course => Object.keys(course.hotspots))).forEach(kind =>
      box.append(swatch(kind + ' hotspot', (c, w, h) => {
        c.fillStyle = hotspotFill(c, kind);
        c.fillRect(0, 0, w, h);
      })));
    if (courses.some(course => course.levels.length)) box.append(swatch('mean \u00b1 SD', (c, w, h) => {
      c.fillStyle = SPREAD;
      c.fillRect(0, 0, w, h);
      line(c, BLUE, 2, [], 0, h / 2, w, h / 2);
    }));
    if (courses.some(course => course.steps.length)) box.append(swatch('change, with its interval', (c, w, h) => {
      line(c, RED, 1.5, [], w / 2, 0, w / 2, h);
      line(c, RED, 4, [], 0, 2, w, 2);
    }));
    if (courses.some(course => course.episodes.length)) box.append(swatch('episode', (c, w, h) => frame(c, 1, w - 1, 0, h, [])));
    if (courses.some(course => course.drifts.length)) box.append(swatch('gradual change', (c, w, h) => line(c, RED, 2.5, DOTS, 0, h / 2, w, h / 2)));
    if (courses.some(course => [...course.steps, ...course.episodes].some(found => found.at(-1)))) box.append(lineSwatch('prompted', RED, DASHES));
    if (events.length) box.append(swatch('known event', (c, w, h) => pointer(c, w / 2, h)));
    if (series.some(one => one.filled.length)) box.append(swatch('filled in', (c, w, h) => ring(c, w / 2, h / 2)));
    if (series.some(one => one.asideDays.length)) box.append(swatch('set aside', (c, w, h) => cross(c, w / 2, h / 2)));
    return box;
  }

  /* Puts a null into each gap of more than so many days, so that no line crosses it. */
  function withGaps(days, columns, bridged) {
    const table = [[], ...columns.map(() => [])];
    days.forEach((day, row) => {
      if (row > 0 && day > days[row - 1] + 1 + bridged) table.forEach((column, i) => column.push(i ? null : days[row - 1] + 1));
      table.forEach((column, i) => column.push(i ? columns[i - 1][row] : day));
    });
    return table;
  }

  /* The same ticks on every panel: month starts on a long range, whole days on a short one. */
  function ticks(dated, min, max, width) {
    const most = Math.max(2, Math.floor(width / 95)), found = [];
    if (dated && max - min > 100) {
      const months = Math.ceil((max - min) / 30.4 / most), date = new Date(Math.ceil(min) * DAY_MS);
      for (date.setUTCDate(1); date / DAY_MS <= max; date.setUTCMonth(date.getUTCMonth() + months)) found.push(date / DAY_MS);
    } else {
      const rough = (max - min) / most, unit = 10 ** Math.floor(Math.log10(Math.max(1, rough)));
      const step = unit * [1, 2, 5, 10].find(factor => unit * factor >= rough);
      for (let day = Math.ceil(min / step) * step; day <= max; day += step) found.push(day);
    }
    return found.filter(day => day >= min);
  }

  function clipped(plot, draw) {
    const context = plot.ctx, box = plot.bbox;
    context.save();
    context.beginPath();
    context.rect(box.left, box.top, box.width, box.height);
    context.clip();
    draw(context, day => plot.valToPos(day, 'x', true), value => plot.valToPos(value, 'y', true), box);
    context.restore();
  }

  /* group is what a person's panels share: dated, events, range, plots, sync and zoom(). */
  function panel(parent, group, chart) {
    const box = element('div', 'panel ' + chart.kind), caption = element('div', 'caption'), readout = element('output', '');
    caption.append(element('b', '', chart.title), chart.key ?? '', readout);
    box.append(caption);
    box.setAttribute('role', 'group');
    box.setAttribute('aria-label', 'Chart: ' + chart.title);
    parent.append(box);
    const axis = {stroke: SOFT, font: FONT, grid: {stroke: '#eef0f3', width: 1}, ticks: {show: false}};
    const plot = new uPlot({
      width: parent.clientWidth,
      height: chart.height + (chart.showsDays ? 22 : 0),
      padding: [6, 30, chart.showsDays ? 0 : 6, 0],
      legend: {show: false},
      cursor: {
        y: false,
        sync: {key: group.sync},
        drag: {setScale: false},
        bind: {dblclick: () => () => group.zoom(...group.whole)},
      },
      scales: {x: {time: false, auto: false, min: group.range[0], max: group.range[1]}, y: {range: () => chart.range}},
      axes: [
        {...axis, size: chart.showsDays ? 24 : 0, splits: (u, i, min, max) => ticks(group.dated, min, max, u.width),
          values: (u, days) => days.map(day => chart.showsDays ? dayLabel(group.dated, day) : '')},
        {...axis, size: 56, space: 24, values: (u, values) => values.map(number)},
      ],
      series: [{}, ...chart.series],
      hooks: {
        drawAxes: [u => clipped(u, chart.under)],
        draw: [u => clipped(u, chart.over)],
        setCursor: [u => {
          const row = u.cursor.idx;
          const values = row == null ? [] : u.data.slice(1).map(column => column[row] == null ? 'missing' : number(column[row]));
          readout.value = row == null ? '' : dayLabel(group.dated, u.data[0][row]) + ': ' + values.join(' / ');
        }],
        setSelect: [u => {
          const {left, width} = u.select;
          if (width > 4) group.zoom(u.posToVal(left, 'x'), u.posToVal(left + width, 'x'));
          u.setSelect({left: 0, top: 0, width: 0, height: 0}, false);
        }],
      },
    }, chart.table, box);
    group.plots.push(plot);
  }

  function shade(context, x, box, hotspots) {
    Object.entries(hotspots).forEach(([kind, stretches]) => {
      context.fillStyle = hotspotFill(context, kind);
      stretches.forEach(([first, last]) =>
        context.fillRect(x(first - 0.5), box.top, Math.max(2, x(last + 0.5) - x(first - 0.5)), box.height));
    });
  }

  /* Keeps what is drawn next out of the long gaps. */
  function clipToDays(context, x, box, days) {
    context.beginPath();
    let first = days[0];
    days.forEach((day, row) => {
      if (days[row + 1] <= day + 1 + BRIDGED) return;
      context.rect(x(first - 0.5), box.top, x(day + 0.5) - x(first - 0.5), box.height);
      first = days[row + 1];
    });
    context.clip();
  }

  function trace(context, points) {
    context.beginPath();
    points.forEach(point => context.lineTo(...point));
  }

  /* The values with some room around them. */
  function padded(values) {
    const low = values.reduce((a, b) => Math.min(a, b)), high = values.reduce((a, b) => Math.max(a, b));
    const margin = (high - low || Math.abs(high) || 1) * 0.08;
    return [low - margin, high + 1.5 * margin];
  }

  /* Marks the findings of a variable or a feature, and the person's events. */
  function mark(context, x, box, {course, days, events}) {
    const top = box.top + 2 * devicePixelRatio, bottom = box.top + box.height;
    context.save();
    clipToDays(context, x, box, days);
    course.drifts.forEach(([first, last]) => line(context, RED, 2.5, DOTS, x(first), top, x(last), top));
    course.steps.forEach(([, first, last]) => line(context, RED, 4, [], x(first), top, x(last + 1), top));
    context.restore();
    course.steps.forEach(([day, first, last, prompted]) => {
      line(context, RED, 1.5, prompted ? DASHES : [], x(day + 0.5), box.top, x(day + 0.5), bottom);
      line(context, RED, 1, [], x(first), top, x(last + 1), top);
    });
    course.episodes.forEach(([first, last, prompted]) => frame(context, x(first - 0.5), x(last + 0.5), box.top, bottom, prompted ? DASHES : []));
    events.forEach(day => {
      if (!events.includes(day - 1)) line(context, GREEN, 1, DOTS, x(day), box.top, x(day), bottom);
      pointer(context, x(day), bottom);
    });
  }

  function variable(parent, group, {series, days, course, showsDays}) {
    panel(parent, group, {
      kind: 'values', title: series.name, height: 130, showsDays, range: padded(series.values.concat(series.asideValues)),
      table: withGaps(days, [series.values], 0),
      series: [{stroke: '#c3c9d1', width: 1, points: {show: true, size: days.length > 250 ? 2.2 : 3, width: 0, fill: SOFT, stroke: SOFT}}],
      under: (context, x, y, box) => {
        shade(context, x, box, course.hotspots);
        clipToDays(context, x, box, days);
        context.fillStyle = SPREAD;
        course.levels.forEach(([day0, mean0, sd0, day1, mean1, sd1]) => {
          trace(context, [[x(day0), y(mean0 + sd0)], [x(day1), y(mean1 + sd1)], [x(day1), y(mean1 - sd1)], [x(day0), y(mean0 - sd0)]]);
          context.fill();
        });
      },
      over: (context, x, y, box) => {
        context.save();
        clipToDays(context, x, box, days);
        course.levels.forEach(([day0, mean0, , day1, mean1]) => line(context, BLUE, 2, [], x(day0), y(mean0), x(day1), y(mean1)));
        context.restore();
        mark(context, x, box, {course, days, events: group.events});
        series.filled.forEach(day => ring(context, x(day), y(series.values[days.indexOf(day)])));
        series.asideDays.forEach((day, i) => cross(context, x(day), y(series.asideValues[i])));
      },
    });
  }

  function feature(parent, group, {data, days, course, showsDays}) {
    const legend = element('span', 'key');
    legend.append(lineSwatch('over ' + data.window + ' days around each day', INK, []), lineSwatch('level', BLUE, []));
    panel(parent, group, {
      kind: 'feature', title: data.title, key: legend, height: 100, showsDays,
      range: padded(data.values.concat(data.levels.flatMap(level => [level[1], level[3]]))),
      table: withGaps(days, [data.values], BRIDGED),
      series: [{stroke: INK, width: 1.25, points: {show: false}}],
      under: (context, x, y, box) => shade(context, x, box, course.hotspots),
      over: (context, x, y, box) => {
        mark(context, x, box, {course: data, days, events: group.events});
        clipToDays(context, x, box, days);
        data.levels.forEach(([day0, value0, day1, value1]) => line(context, BLUE, 2, [], x(day0), y(value0), x(day1), y(value1)));
      },
    });
  }

  function detectors(parent, group, {data, days, showsDays}) {
    const curves = data.curves.map(curve => curve.hundredths.map(value => value / 100));
    const highest = curves.flat().reduce((a, b) => Math.max(a, b), 0);
    const style = i => CURVES[i % CURVES.length];
    const legend = element('span', 'key');
    legend.append(...data.curves.map((curve, i) => lineSwatch(curve.name, ...style(i))),
      lineSwatch('threshold ' + data.threshold.toFixed(2), RED, [5, 4]));
    panel(parent, group, {
      kind: 'evidence', title: 'Scan for changes in ' + data.title, key: legend, height: 72, showsDays,
      range: [0, 1.1 * Math.max(1, 1.2 * data.threshold, Math.min(highest, CLIP * data.threshold))],
      table: withGaps(days, curves, BRIDGED),
      series: curves.map((_, i) => ({stroke: style(i)[0], dash: style(i)[1], width: 1.25, points: {show: false}})),
      under: () => {},
      over: (context, x, y, box) => line(context, RED, 1.25, [5, 4], box.left, y(data.threshold), box.left + box.width, y(data.threshold)),
    });
  }

  return {element, key, variable, feature, detectors};
})();

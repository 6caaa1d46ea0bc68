
/* Shows the overview or one person, as the address says. Whatever is not shown is not printed either. */
(() => {
  'use strict';
  const title = document.title;
  const drawn = new Map();
  let shown = null;

  /* A person's analyses each have their own words and charts, and one is shown at a time. */
  function open(section) {
    const drawing = JSON.parse(section.querySelector('script').textContent);
    const charts = [...section.querySelectorAll('.charts')].map((holder, view) => Charts.draw(holder, drawing, view));
    const views = [...section.querySelectorAll('.view')], buttons = [...section.querySelectorAll('.views button')];
    buttons.forEach((button, chosen) => button.onclick = () => views.forEach((view, i) => {
      view.hidden = i !== chosen;
      buttons[i].ariaPressed = i === chosen;
    }));
    section.querySelector('.print').onclick = () => print();
    section.querySelector('.sheet').append(document.getElementById('guide').content.cloneNode(true));
    drawn.set(section, charts);
  }

  function route() {
    const id = location.hash.slice(1), place = history.state;
    shown?.classList.remove('shown');
    shown = id.startsWith('person-') ? document.getElementById(id) : null;
    document.documentElement.classList.toggle('one', !!shown);
    document.title = shown ? shown.querySelector('h1 b').textContent : title;
    if (shown) {
      shown.classList.add('shown');
      if (!drawn.has(shown)) open(shown);
      shown.querySelector('h1').focus({preventScroll: true});
      scrollTo(0, 0);
    } else if (place) {
      People.choose(place.choice);
      People.focus(place.row);
      scrollTo(0, place.scroll);
    } else if (id.startsWith('row-')) {
      People?.focus(id)?.scrollIntoView({block: 'center'});
    } else {
      (document.getElementById(id) ?? document.body).scrollIntoView();
    }
  }

  history.scrollRestoration = 'manual';
  addEventListener('hashchange', route);
  /* Once the file has loaded, the browser goes to the address's element and drops the focus. */
  addEventListener('pageshow', () => location.hash && document.activeElement === document.body && route());
  route();

  /* Paper gets whole charts, and all that is folded away. */
  let folded = [];
  addEventListener('beforeprint', () => {
    folded = [...document.querySelectorAll('details:not([open])')];
    folded.forEach(fold => fold.open = true);
    drawn.get(shown)?.forEach(charts => charts.whole());
  });
  addEventListener('afterprint', () => {
    folded.forEach(fold => fold.open = false);
    drawn.get(shown)?.forEach(charts => charts.asZoomed());
  });
})();

f_min: {value: 5, unit: Hz, en: "least vertical frequency without a comfort check", nb: "laveste vertikale egenfrekvens uten komfortkontroll", source: "EN 1990 A2.4.3.2", status: general}

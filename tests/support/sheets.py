from pypdf import PdfReader


def page_texts(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def squeezed(text):
    """A PDF does not keep the spaces between cells."""
    return "".join(text.split())


def texts_past_the_margin(path, margin=30):
    """Typst lets a formula that cannot break run off the page without a word. The margin is in points."""
    found = []
    for number, page in enumerate(PdfReader(path).pages, start=1):

        def visit(text, outer, inner, _font, _size, number=number, edge=float(page.mediabox.width) - margin):
            if text.strip() and inner[4] * outer[0] + inner[5] * outer[2] + outer[4] > edge:
                found.append((number, text))

        page.extract_text(visitor_text=visit)
    return found
